package rectangularia.server.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The product's part of application.yml, which explains each setting and gives its default. */
@ConfigurationProperties("rectangularia")
public record Settings(
        String dataDir,
        String botsDir,
        boolean sandbox,
        boolean newProcesses,
        boolean warmUp,
        Database database,
        int gameThreads,
        @Nullable Integer tournamentThreads,
        String instructorPassword,
        boolean behindProxy,
        @DefaultValue List<String> hostNames,
        boolean publicViewing,
        LadderOptions ladder,
        Quota quota,
        Capacity limits) {

    public record Database(String url, String user, String password) {
        public boolean isEmbedded() {
            return url.isBlank();
        }
    }

    public record LadderOptions(boolean enabled, int records) {}

    public record Quota(int maps, int botUploadsPerDay, int gamesPerDay, int gamesAtOnce, Duration timePerGame) {}

    public record Capacity(int queuedGames, int tournamentGames, int spectators) {}

    public Path dataFolder() {
        return Path.of(dataDir).toAbsolutePath().normalize();
    }

    public Path botsFolder() {
        return Path.of(botsDir).toAbsolutePath().normalize();
    }
}
