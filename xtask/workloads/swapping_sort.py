import sys


def exchange(a, i, j):
    held = a[i]
    a[i] = a[j]
    a[j] = held


def insertion_sort(a):
    for i in range(1, len(a)):
        j = i
        while j > 0 and a[j - 1] > a[j]:
            exchange(a, j - 1, j)
            j = j - 1


a = list(range(int(sys.argv[1]), 0, -1))
insertion_sort(a)
print(a[-1] - a[0])
