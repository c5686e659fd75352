// A travelling salesman over the stands. Its table has room for N <= 16, the first subtask.
#include <algorithm>
#include <cassert>
#include <cstdio>

const int MOST = 16, FAR = 1e9;
int U[MOST], V[MOST], D[MOST], E[MOST], way[MOST][MOST], best[1 << MOST][MOST];

int main() {
  int n, t;
  scanf("%d %d", &n, &t);
  assert(n <= MOST);
  for (int i = 0; i < n; i++) scanf("%d %d %d %d", U + i, V + i, D + i, E + i);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      way[i][j] = i < j ? V[i] + (j - i) * t + U[j] : E[i] + (i - j) * t + D[j];
  for (int k = 0; k < n; k++)
    for (int i = 0; i < n; i++)
      for (int j = 0; j < n; j++) way[i][j] = std::min(way[i][j], way[i][k] + way[k][j]);

  int all = (1 << n) - 1, answer = FAR;
  for (int seen = 0; seen <= all; seen++) std::fill_n(best[seen], n, FAR);
  for (int i = 0; i < n; i++) best[1 << i][i] = (i + 1) * t + U[i];
  for (int seen = 1; seen <= all; seen++)
    for (int i = 0; i < n; i++)
      for (int j = 0; j < n; j++)
        if (!((seen >> j) & 1)) {
          int &next = best[seen | (1 << j)][j];
          next = std::min(next, best[seen][i] + way[i][j]);
        }
  // The route may leave by a stand that it has been to before.
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++)
      answer = std::min(answer, best[all][i] + (i == j ? 0 : way[i][j]) + V[j] + (n - j) * t);
  printf("%d\n", answer);
}
