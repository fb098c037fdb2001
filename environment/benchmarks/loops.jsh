// What a reader might write in a cell. Prints the name and the seconds of each, a line each.
double sink;
double[] noise = new Random(1).doubles(1 << 18).toArray();

// The least processor time of twenty-four calls, which leaves out the JVM's warming up.
void time(String name, Runnable work) {
  var clock = java.lang.management.ManagementFactory.getThreadMXBean();
  long least = Long.MAX_VALUE;
  for (int call = 0; call < 24; call++) {
    long start = clock.getCurrentThreadCpuTime();
    for (int repeat = 0; repeat < 5; repeat++) work.run();
    least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
  }
  System.out.println(name + ":" + least * 1e-9 / 5);
}

time("the library's integral of 2¹⁸ values",
    () -> sink = FractionalIntegral.ofOrder(0.5).apply(1e-3, noise)[9]);
time("a plain loop over them", () -> { for (double x : noise) sink += Math.pow(x, 0.3) * Math.expm1(x); });
time("a stream", () -> sink = Arrays.stream(noise).map(x -> x * x).sum());
time("sorting", () -> Arrays.sort(noise.clone()));
time("a map", () -> {
  var sums = new TreeMap<Integer, Double>();
  for (double x : noise) sums.merge((int) (1000 * x), x, Double::sum);
});
time("complex numbers", () -> {
  var sum = org.apache.commons.math3.complex.Complex.ZERO;
  for (double x : noise) sum = sum.multiply(0.5).add(x).divide(sum.add(2));
  sink = sum.getReal();
});
time("2¹⁴ numbers to text and back", () -> {
  for (int i = 0; i < 1 << 14; i++) sink += Double.parseDouble(Double.toString(noise[i]));
});
double[] graded = Grids.graded(0, 1, (1 << 14) - 1, 2), fewer = Arrays.copyOf(noise, 1 << 14);
time("an integral on 2¹⁴ unequal steps",
    () -> sink = FractionalIntegral.ofOrder(0.5).apply(graded, fewer)[9]);
var brusselator = CaputoSolver.of(new double[] {1.3, 0.8}, (t, u, out) -> {
  out[0] = 1 - 4 * u[0] + u[0] * u[0] * u[1];
  out[1] = 3 * u[0] - u[0] * u[0] * u[1];
});
time("the Brusselator up to t = 400",
    () -> sink = brusselator.solve(0, new double[] {1.2, 2.8}, new double[] {1, 0}, 400).steps());
