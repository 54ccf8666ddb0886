package rankone.linalg;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import rankone.Parallel;

/**
 * The dot products of four rows with one vector, by the Vector API. Lane k holds partial sum k of {@link Vectors#dot},
 * so the bits are the same, and nothing but the speed depends on whether this is used.
 *
 * <p>The API is an incubator module. It is reached through method handles, so that the build needs no flag and gives no
 * warning, and a JVM without it loses nothing else.
 */
final class Lanes {
    /**
     * Until the JIT has compiled it, the API is a hundred times slower than a plain loop. So it is warmed on the side,
     * and only after seconds of products, since that takes the second core for half a second.
     */
    private static final long ENTRIES_BEFORE_WARMING = 10_000_000_000L;

    private static final long WARMING_NANOS = 3_000_000_000L;
    private static final AtomicBoolean UNTRIED = new AtomicBoolean(isPresent());
    private static volatile boolean fast;

    /** Threads may lose counts, which only delays the warming. */
    private static long entriesSeen;

    private Lanes() {}

    static boolean isPresent() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    /** Whether {@link #dots} is the quicker way for a product with this many entries. */
    static boolean isFast(long entries) {
        if (!fast && UNTRIED.get()) {
            entriesSeen += entries;
            if (entriesSeen > ENTRIES_BEFORE_WARMING && UNTRIED.getAndSet(false)) {
                var unused = Parallel.start(Lanes::warm);
            }
        }
        return fast;
    }

    /** A processor without registers of four doubles never wins this race, and keeps the plain loop. */
    private static boolean warm() {
        // A case that the compiler has not seen would send the method back to the interpreter.
        double[][][] samples = {new double[4][3], new double[4][64], new double[4][67], new double[4][201]};
        double[] out = new double[4];
        for (long end = System.nanoTime() + WARMING_NANOS; !fast && System.nanoTime() < end; ) {
            long start = System.nanoTime();
            for (int k = 0; k < 200; k++) {
                double[][] rows = samples[k % samples.length];
                dots(rows, 0, rows[0], out);
            }
            // Compiled, a call takes under 100 ns, and otherwise over 2000.
            fast = System.nanoTime() - start < 200 * 400;
            // The compiler needs the core more.
            LockSupport.parkNanos(fast ? 0 : 10_000_000);
        }
        return fast;
    }

    /** out[i] = rows[i]·x, for the four i from {@code first}. */
    static void dots(double[][] rows, int first, double[] x, double[] out) {
        double[] p = rows[first];
        double[] q = rows[first + 1];
        double[] r = rows[first + 2];
        double[] s = rows[first + 3];
        try {
            Object a = (Object) Api.ZERO.invokeExact();
            Object b = a;
            Object c = a;
            Object d = a;
            int j = 0;
            for (; j < x.length - 3; j += 4) {
                Object along = (Object) Api.LOAD.invokeExact(x, j);
                a = (Object) Api.ADD.invokeExact(
                        a, (Object) Api.MUL.invokeExact((Object) Api.LOAD.invokeExact(p, j), along));
                b = (Object) Api.ADD.invokeExact(
                        b, (Object) Api.MUL.invokeExact((Object) Api.LOAD.invokeExact(q, j), along));
                c = (Object) Api.ADD.invokeExact(
                        c, (Object) Api.MUL.invokeExact((Object) Api.LOAD.invokeExact(r, j), along));
                d = (Object) Api.ADD.invokeExact(
                        d, (Object) Api.MUL.invokeExact((Object) Api.LOAD.invokeExact(s, j), along));
            }
            double[] sums = new double[16];
            Api.STORE.invokeExact(a, sums, 0);
            Api.STORE.invokeExact(b, sums, 4);
            Api.STORE.invokeExact(c, sums, 8);
            Api.STORE.invokeExact(d, sums, 12);
            for (; j < x.length; j++) {
                sums[0] += p[j] * x[j];
                sums[4] += q[j] * x[j];
                sums[8] += r[j] * x[j];
                sums[12] += s[j] * x[j];
            }
            out[first] = (sums[0] + sums[1]) + (sums[2] + sums[3]);
            out[first + 1] = (sums[4] + sums[5]) + (sums[6] + sums[7]);
            out[first + 2] = (sums[8] + sums[9]) + (sums[10] + sums[11]);
            out[first + 3] = (sums[12] + sums[13]) + (sums[14] + sums[15]);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** It is loaded only where the module is. */
    private static final class Api {
        static final MethodHandle ZERO;
        static final MethodHandle LOAD;
        static final MethodHandle STORE;
        static final MethodHandle ADD;
        static final MethodHandle MUL;

        static {
            try {
                Class<?> doubles = Class.forName("jdk.incubator.vector.DoubleVector");
                Class<?> vector = Class.forName("jdk.incubator.vector.Vector");
                Class<?> species = Class.forName("jdk.incubator.vector.VectorSpecies");
                Object four = doubles.getField("SPECIES_256").get(null);
                MethodHandles.Lookup lookup = MethodHandles.publicLookup();
                ZERO = erased(lookup.findStatic(doubles, "zero", MethodType.methodType(doubles, species))
                        .bindTo(four));
                LOAD = erased(lookup.findStatic(
                                doubles,
                                "fromArray",
                                MethodType.methodType(doubles, species, double[].class, int.class))
                        .bindTo(four));
                STORE = erased(lookup.findVirtual(
                        doubles, "intoArray", MethodType.methodType(void.class, double[].class, int.class)));
                ADD = erased(lookup.findVirtual(doubles, "add", MethodType.methodType(doubles, vector)));
                MUL = erased(lookup.findVirtual(doubles, "mul", MethodType.methodType(doubles, vector)));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("The Vector API has changed.", e);
            }
        }

        private Api() {}

        private static MethodHandle erased(MethodHandle handle) {
            MethodType type = handle.type().erase();
            int array = handle.type().parameterList().indexOf(double[].class);
            return handle.asType(array < 0 ? type : type.changeParameterType(array, double[].class));
        }
    }
}
