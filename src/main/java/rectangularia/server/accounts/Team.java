package rectangularia.server.accounts;

import java.time.Instant;

public record Team(String id, String name, Instant createdAt) {}
