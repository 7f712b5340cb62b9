/* The other side of check-ampl, on the AMPL Solver Library.
 *
 *   asl-client binary STUB COPY   writes STUB.nl again, as the binary file COPY.nl
 *   asl-client judge STUB         reads STUB.sol, and prints its result code, the
 *                               objective there and the worst violation of a bound
 */
#include "asl.h"

static real worse(real worst, real value, const real *bounds) {
  if (bounds[0] - value > worst) worst = bounds[0] - value;
  return value - bounds[1] > worst ? value - bounds[1] : worst;
}

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  ASL *asl = ASL_alloc(ASL_read_fg);
  FILE *nl = jac0dim(argv[2], (fint)strlen(argv[2]));
  if (argc == 4 && strcmp(argv[1], "binary") == 0) {
    want_xpi0 = 3;
    return fg_wread(nl, 0) || fg_write(argv[3], NULL, ASL_write_binary);
  }
  real *x = NULL, *duals = NULL, worst = 0;
  fg_read(nl, 0);
  if (!read_soln(&x, &duals)) return 1;
  if (!x) {
    /* The library then reads no result code either. */
    printf("no values\n");
    return 0;
  }
  for (int i = 0; i < n_var; i++) worst = worse(worst, x[i], LUv + 2 * i);
  for (int i = 0; i < n_con; i++) worst = worse(worst, conival(i, x, NULL), LUrhs + 2 * i);
  printf("%d %.4f %.9f\n", solve_result_num, objval(0, x, NULL), worst);
  return 0;
}
