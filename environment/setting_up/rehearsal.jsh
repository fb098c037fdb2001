// A little of what a chapter does. The classes that this loads are archived for every kernel.
import java.util.function.*;
import static java.lang.Math.*;

double order = 0.5;
double[] times = Grids.graded(0, 1, 50, 2), values = Grids.sample(times, t -> cos(t));
record Result(String name, double[] values) {}
Result integral(DoubleUnaryOperator f) {
  double[] samples = Arrays.stream(times).map(f).toArray();
  return new Result("order " + order, FractionalIntegral.ofOrder(order).apply(times, samples));
}
var result = integral(Math::sin);
for (int i = 0; i < 2; i++) {
  try {
    Claims.atMost("It is %.1f at most.".formatted(2.0), result.values()[i], 2);
  } catch (IllegalArgumentException e) {
    throw new IllegalStateException(e);
  }
}
FractionalIntegral.ofOrder(order).apply(1e-3, new double[1 << 12]);
CaputoSolver.of(new double[] {order}, (t, y, out) -> out[0] = -y[0]).solve(0, new double[] {1}, 1);

render(Tables.from("A table", List.of("t", "f", result.name()), times, values, result.values()));
render(Chart.slider("α", new double[] {0.3, 0.6}, alpha ->
    Chart.lines("A chart", "t", "y").add("exact", times, t -> MittagLeffler.value(alpha, -t))));
