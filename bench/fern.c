// The kernel's counting loop in C: the same generator, table of choices, eight orbits and stages.
// Usage: fern POINTS, then seven numbers a map: a b c d e f in pixels, and its weight.
// Prints the seconds that the loop took, and the number of pixels hit.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 1280, HEIGHT = 720, BATCH = 2048, SLOTS = 65536 };

typedef float floats __attribute__((vector_size(16)));
typedef uint32_t words __attribute__((vector_size(16)));

static struct { floats linear, offset; } maps[256];
static uint8_t choices[SLOTS];
static uint16_t rolls[BATCH];
static uint32_t spots[BATCH], hits[WIDTH * HEIGHT + 1];

// Two points, as x, y, x, y. A map's linear part is a, d, b, c.
static inline floats move(floats points, const uint16_t *roll) {
  uint8_t one = choices[roll[0]], other = choices[roll[1]];
  floats straight = __builtin_shufflevector(maps[one].linear, maps[other].linear, 0, 1, 4, 5);
  floats crossed = __builtin_shufflevector(maps[one].linear, maps[other].linear, 2, 3, 6, 7);
  floats offsets = __builtin_shufflevector(maps[one].offset, maps[other].offset, 0, 1, 4, 5);
  return straight * points + offsets + crossed * __builtin_shufflevector(points, points, 1, 0, 3, 2);
}

static inline void record(uint32_t *into, floats p, floats q) {
  const floats magic = {12582912, 12582912, 12582912, 12582912};
  words x = (words)(__builtin_shufflevector(p, q, 0, 2, 4, 6) + magic) - (words)magic;
  words y = (words)(__builtin_shufflevector(p, q, 1, 3, 5, 7) + magic) - (words)magic;
  words inside = (words)((x < WIDTH) & (y < HEIGHT));
  words spot = ((y * WIDTH + x) & inside) | (WIDTH * HEIGHT & ~inside);
  memcpy(into, &spot, sizeof spot);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  long long points = atoll(argv[1]);
  double total = 0;
  for (int map = 0, slot = 0; 2 + 7 * map < argc; map++) {
    char **row = argv + 2 + 7 * map;
    maps[map].linear = (floats){atof(row[0]), atof(row[3]), atof(row[1]), atof(row[2])};
    maps[map].offset = (floats){atof(row[4]), atof(row[5])};
    for (total += atof(row[6]); slot < SLOTS && slot < total * SLOTS + 0.5; slot++) choices[slot] = map;
  }

  words a = {0x9e3779b9, 0x243f6a88, 0xb7e15162, 0x6a09e667}, b = a * a, c = b * a, counter = {1, 1, 1, 1};
  floats p = {624, 690, 624, 690}, q = p, r = p, s = p;
  double began = now();
  for (long long played = 0; played < points; played += BATCH) {
    for (int i = 0; i < BATCH; i += 8) {
      words word = a + b + counter;
      counter += 1;
      a = b ^ (b >> 9);
      b = c + (c << 3);
      c = ((c << 21) | (c >> 11)) + word;
      memcpy(rolls + i, &word, sizeof word);
    }
    for (int i = 0; i < BATCH; i += 8) {
      p = move(p, rolls + i);
      q = move(q, rolls + i + 2);
      record(spots + i, p, q);
      r = move(r, rolls + i + 4);
      s = move(s, rolls + i + 6);
      record(spots + i + 4, r, s);
    }
#pragma GCC unroll 4
    for (int i = 0; i < BATCH; i++) hits[spots[i]]++;
  }
  double seconds = now() - began;

  int lit = 0;
  for (int i = 0; i < WIDTH * HEIGHT; i++) lit += hits[i] > 0;
  printf("%f %d\n", seconds, lit);
}
