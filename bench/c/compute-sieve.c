#include <stdio.h>
#include <stdlib.h>

enum { LIMIT = 1000000 };

int main(void) {
  int primes = 0;
  for (int round = 1; round <= 80; round++) {
    signed char *composite = calloc(LIMIT + 1, 1);
    primes = 0;
    for (int i = 2; i <= LIMIT; i++) {
      if (composite[i]) continue;
      primes++;
      for (int j = i + i; j <= LIMIT; j += i) composite[j] = -1;
    }
    free(composite);
  }
  printf(" %d \n", primes);
}
