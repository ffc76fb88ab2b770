import sys


def insertion_sort(a):
    for i in range(1, len(a)):
        key = a[i]
        j = i
        while j > 0 and a[j - 1] > key:
            a[j] = a[j - 1]
            j = j - 1
        a[j] = key


a = list(range(int(sys.argv[1]), 0, -1))
insertion_sort(a)
print(a[-1] - a[0])
