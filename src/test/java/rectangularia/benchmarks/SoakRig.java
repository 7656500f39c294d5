package rectangularia.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import rectangularia.testing.Client;
import rectangularia.testing.ServerProcess;
import rectangularia.testing.TestPostgres;

/** A server on H2, or a server and a worker on PostgreSQL, and what can go wrong with them. */
final class SoakRig implements AutoCloseable {
    enum Mishap {
        SERVER_KILLED,
        /** And once more, somewhere between the start of its JVM and its first games. */
        SERVER_KILLED_TWICE,
        WORKER_KILLED,
        DATABASE_RESTARTED,
        DATABASE_CRASHED,
        /** For 2 to 12 s, which every time limit outlasts. */
        DATABASE_STALLED_BRIEFLY,
        /** For 35 to 45 s, which no time limit does. */
        DATABASE_STALLED_LONG
    }

    private final Path folder;
    private final Random random;
    private final TestPostgres postgres;
    private ServerProcess server;
    private ServerProcess worker;
    private Client client;
    private int startMillis;

    SoakRig(Path folder, boolean onPostgres, Random random) throws IOException {
        this.folder = folder;
        this.random = random;
        postgres = onPostgres ? new TestPostgres() : null;
    }

    void start() {
        startServer();
        if (postgres != null) {
            startWorker();
        }
    }

    Client client() {
        return client;
    }

    List<Mishap> possible() {
        return postgres == null
                ? List.of(Mishap.SERVER_KILLED, Mishap.SERVER_KILLED, Mishap.SERVER_KILLED_TWICE)
                : List.of(Mishap.values());
    }

    /** Returns once everything has been started again. */
    void suffer(Mishap mishap) throws IOException, InterruptedException {
        switch (mishap) {
            case SERVER_KILLED, SERVER_KILLED_TWICE -> {
                server.kill();
                if (mishap == Mishap.SERVER_KILLED_TWICE) {
                    server = launchServer();
                    Thread.sleep(random.nextInt(startMillis / 3, startMillis + 1));
                    server.kill();
                }
                startServer();
            }
            case WORKER_KILLED -> {
                worker.kill();
                startWorker();
            }
            case DATABASE_RESTARTED, DATABASE_CRASHED -> {
                postgres.stop(mishap == Mishap.DATABASE_CRASHED ? "immediate" : "fast");
                Thread.sleep(random.nextInt(5_000));
                postgres.start();
            }
            case DATABASE_STALLED_BRIEFLY, DATABASE_STALLED_LONG -> {
                postgres.freeze();
                Thread.sleep((mishap == Mishap.DATABASE_STALLED_LONG ? 35_000 : 2_000) + random.nextInt(10_000));
                postgres.thaw();
            }
        }
    }

    /** A process that gave up would otherwise go unnoticed, since the other plays its games. */
    void checkAlive() {
        for (ServerProcess process : worker == null ? List.of(server) : List.of(server, worker)) {
            if (!process.process().isAlive()) {
                throw new AssertionError("A process ended by itself: " + process.output());
            }
        }
    }

    private void startServer() {
        startMillis = (int) Served.millis(() -> {
            server = launchServer();
            client = server.client();
        });
    }

    private ServerProcess launchServer() {
        return ServerProcess.serve(folder, flags());
    }

    private void startWorker() {
        worker = ServerProcess.run(folder.resolve("worker"), Map.of(), flags("worker"));
        worker.awaitOutput("taking games");
    }

    /** Two games at once, on either database. */
    private String[] flags(String... first) {
        List<String> flags = new ArrayList<>(List.of(first));
        flags.add("--rectangularia.tournament-threads=" + (postgres == null ? 2 : 1));
        if (postgres != null) {
            flags.addAll(postgres.settings("postgres"));
        }
        return flags.toArray(String[]::new);
    }

    @Override
    public void close() throws IOException {
        if (server != null) {
            server.close();
        }
        if (worker != null) {
            worker.close();
        }
        if (postgres != null) {
            postgres.close();
        }
    }
}
