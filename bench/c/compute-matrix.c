#include <stdio.h>

enum { N = 420 };
/* Column-major, as BASIC's arrays are: a(i, j) is a[j][i]. */
static double a[N + 1][N + 1], b[N + 1][N + 1], c[N + 1][N + 1];

int main(void) {
  for (int i = 1; i <= N; i++)
    for (int j = 1; j <= N; j++) a[j][i] = (i + j) % 11, b[j][i] = i * j % 7;
  for (int i = 1; i <= N; i++)
    for (int j = 1; j <= N; j++) {
      double sum = 0;
      for (int k = 1; k <= N; k++) sum += a[k][i] * b[j][k];
      c[j][i] = sum;
    }
  printf(" %g  %g  %g \n", c[1][1], c[17][N / 2], c[N - 1][N]);
}
