// Tries every change in the number of southbound rides at each station. It has room for N <= 100.
#include <stdio.h>

#define MOST 100
#define FAR 1000000000000000LL

int main(void) {
  long long n, t, u, v, d, e, best[MOST + 1], next[MOST + 1];
  scanf("%lld %lld", &n, &t);
  if (n > MOST) return 1;
  for (int rides = 0; rides <= n; rides++) best[rides] = rides == 0 ? 0 : FAR;
  for (int i = 0; i < n; i++) {
    scanf("%lld %lld %lld %lld", &u, &v, &d, &e);
    for (int after = 0; after <= n; after++) {
      next[after] = FAR;
      for (int before = 0; before <= n; before++) {
        long long walk = after > before   ? (after - before) * (d + v)
                         : after < before ? (before - after) * (u + e)
                         : after > 0 && d + e < u + v ? d + e : u + v;
        if (best[before] + walk < next[after]) next[after] = best[before] + walk;
      }
    }
    for (int rides = 0; rides <= n; rides++) best[rides] = next[rides] + 2 * rides * t;
  }
  printf("%lld\n", best[0] + (n + 1) * t);
}
