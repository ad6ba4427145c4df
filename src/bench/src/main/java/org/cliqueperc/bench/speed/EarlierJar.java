package org.cliqueperc.bench.speed;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Dataset;
import org.cliqueperc.bench.harness.EdgeFile;
import org.cliqueperc.bench.harness.Engine;
import org.cliqueperc.bench.harness.Stopwatch;
import org.cliqueperc.bench.harness.SuiteContext;
import org.cliqueperc.bench.harness.Timing;
import org.cliqueperc.engine.Algorithm;
import org.cliqueperc.engine.Request;

/** The engine of another release in this JVM: a class loader that finds that jar first runs this harness again. */
final class EarlierJar implements AutoCloseable {
    private final Path jar;
    private final URLClassLoader loader;

    EarlierJar(Path jar) {
        this.jar = jar;
        if (!Files.isRegularFile(jar)) {
            throw new BenchmarkException("No file " + jar + ". Give --earlier the plugin jar of another release.");
        }
        try {
            List<URL> urls = new ArrayList<>(List.of(jar.toUri().toURL()));
            for (String entry : System.getProperty("java.class.path").split(Pattern.quote(File.pathSeparator), -1)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        } catch (IOException e) {
            throw new BenchmarkException("Cannot load " + jar + ". Give a whole plugin jar.", e);
        }
    }

    /** Runs a suite with the warmed-up jar that the options name, or notes that there is none. */
    static void ifNamed(SuiteContext bench, Consumer<EarlierJar> suite) {
        Path jar = bench.options().earlier();
        if (jar == null) {
            bench.report().note("Skipped: name that release's plugin jar with --earlier.");
            return;
        }
        try (EarlierJar earlier = new EarlierJar(jar)) {
            earlier.warmUp(bench.options().shortCap());
            suite.accept(earlier);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its classes are compiled apart from ours, so it needs the same warm-up. */
    private void warmUp(double seconds) {
        try {
            loader.loadClass(Inside.class.getName())
                    .getMethod("warmUp", double.class)
                    .invoke(null, seconds);
        } catch (ReflectiveOperationException e) {
            throw cannotCall(e);
        }
    }

    private BenchmarkException cannotCall(ReflectiveOperationException cause) {
        return new BenchmarkException("The engine in " + jar + " cannot be called like this one.", cause);
    }

    /** Its result is the hash of the rows. */
    Timing<Long> once(Path graph, Request request, double cap) {
        try {
            long[] answer = (long[]) loader.loadClass(Inside.class.getName())
                    .getMethod("once", Path.class, int.class, int.class, double.class)
                    .invoke(null, graph, request.minK(), request.maxK(), cap);
            return answer.length == 0
                    ? Timing.stopped(Timing.Outcome.CAPPED, cap)
                    : new Timing<>(Timing.Outcome.FINISHED, answer[0] / 1e9, answer[1], answer[2], 1, true);
        } catch (ReflectiveOperationException e) {
            throw cannotCall(e);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }

    /** Runs in the other loader, so only the JDK's types can cross. */
    public static final class Inside {
        private static final Map<Path, Dataset> READ = new HashMap<>();

        private Inside() {}

        public static void warmUp(double seconds) {
            Engine.warmUp(seconds);
        }

        /** The nanoseconds, the peak bytes and the hash of the rows; nothing if it was stopped or refused. */
        public static long[] once(Path file, int minK, int maxK, double cap) {
            Dataset graph = READ.computeIfAbsent(file, EdgeFile::read);
            Timing<Long> run = Stopwatch.once(
                            Engine.THREADS, cap, Engine.trial(graph, Request.of(minK, maxK, Algorithm.AUTO)))
                    .map(Engine::hashOfRows);
            return run.finished()
                    ? new long[] {(long) (run.seconds() * 1e9), run.peakBytes(), run.value()}
                    : new long[0];
        }
    }
}
