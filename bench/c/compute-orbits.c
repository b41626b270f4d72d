#include <math.h>
#include <stdio.h>

enum { COUNT = 40 };
static struct { double x, y, vx, vy, mass; } bodies[COUNT + 1];

static void advance(double dt) {
  for (int a = 1; a <= COUNT; a++)
    for (int b = a + 1; b <= COUNT; b++) {
      double dx = bodies[b].x - bodies[a].x, dy = bodies[b].y - bodies[a].y;
      double squared = dx * dx + dy * dy + 1;
      double pull = dt / (squared * sqrt(squared));
      bodies[a].vx += dx * pull * bodies[b].mass;
      bodies[a].vy += dy * pull * bodies[b].mass;
      bodies[b].vx -= dx * pull * bodies[a].mass;
      bodies[b].vy -= dy * pull * bodies[a].mass;
    }
  for (int a = 1; a <= COUNT; a++) bodies[a].x += bodies[a].vx * dt, bodies[a].y += bodies[a].vy * dt;
}

int main(void) {
  for (int i = 1; i <= COUNT; i++) bodies[i].x = i % 7 * 100, bodies[i].y = i / 7 * 100, bodies[i].mass = 1 + i % 3;
  for (int i = 1; i <= 30000; i++) advance(.001);
  printf("%8.3f  %8.3f\n", bodies[1].x, bodies[COUNT].y);
}
