"""Prints the median time of one call on standard input's text, in milliseconds. See python.ts."""

import sys
from statistics import median
from time import perf_counter

import string_covers

call = getattr(string_covers, sys.argv[1])
rounds, warm_ups = map(int, sys.argv[2:])
text = sys.stdin.read()

times = []
for _ in range(warm_ups + rounds):
    start = perf_counter()
    call(text)
    times.append(1000 * (perf_counter() - start))
print(median(times[warm_ups:]))
