"""Row 3 of Ackermann's function, with the same calls as ackermann.lam."""

import sys


def ackermann(row, column):
    if row == 0:
        return column + 1
    if column == 0:
        return ackermann(row - 1, 1)
    return ackermann(row - 1, ackermann(row, column - 1))


sys.setrecursionlimit(100_000)
print(ackermann(3, int(sys.argv[1])))
