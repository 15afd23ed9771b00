package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Test
    void threadsThatAskForNewOrdersAtOnceEachGetTheRightRule() throws Exception {
        int threads = 8;
        CyclicBarrier together = new CyclicBarrier(threads);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Callable<Double>> jobs = IntStream.range(0, 64)
                .<Callable<Double>>mapToObj(i -> () -> {
                    together.await();
                    return new Quadrature()
                            .cover(0, 2, 17 + i, x -> 2).nodes().stream()
                                    .mapToDouble(node -> node.weight() * Math.pow(node.x(), 3))
                                    .sum();
                })
                .toList();
        for (Future<Double> integral : pool.invokeAll(jobs)) {
            assertEquals(4, integral.get(), 1e-12);
        }
        pool.shutdown();
    }

    @Test
    void noFactoryIsKeptWhereThreadsCouldShareIt() {
        assertTrue(Arrays.stream(Quadrature.class.getDeclaredFields())
                .noneMatch(field -> field.getType() == GaussIntegratorFactory.class));
    }
}
