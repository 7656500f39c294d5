# The one settings file. The jar holds a copy as its defaults, and a copy in the folder that the server starts in
# overrides it. A flag (--server.port=9000) or a variable (RECTANGULARIA_INSTRUCTOR_PASSWORD) overrides both.

rectangularia:
  # Holds the database, unless database.url names another.
  data-dir: data
  # Each folder or jar in here is offered as a bot.
  bots-dir: bots
  # Whether bots are confined by bubblewrap, where it works. Without it, uploaded bots are refused and cannot play.
  sandbox: true
  # Whether every game starts its bots anew. Otherwise a Java bot keeps its process between games, which is much faster.
  new-processes: false
  # Whether a server that has just started reads a few of its own pages, so that its first visitor does not wait.
  warm-up: true

  # A PostgreSQL address, such as jdbc:postgresql://localhost/rectangularia. Empty means H2 in data-dir.
  database:
    url:
    user:
    password:

  # How many games this process plays at once. Single games have threads of their own, so that they never wait
  # behind a tournament. 0 leaves the games to workers; an empty tournament-threads means one for each core.
  game-threads: 4
  tournament-threads:

  # Accounts are on when the server listens beyond loopback, is behind a proxy, or has this password.
  instructor-password:
  behind-proxy: false
  # The names that people use for this server, besides its own name and addresses.
  host-names: []
  # With accounts on, whether people may watch without logging in.
  public-viewing: true

  ladder:
    # Whether the ladder plays. The instructor's switch on its page overrides this setting, until it is edited.
    enabled: false
    # How many of its newest games can be watched. Older ones still count in the ratings.
    records: 1000

  # For each team.
  quota:
    maps: 25
    bot-uploads-per-day: 100
    games-per-day: 200
    games-at-once: 3
    # A practice game that runs longer is stopped, so that it cannot keep a thread from the class.
    time-per-game: 30m

  limits:
    queued-games: 500
    tournament-games: 50000
    spectators: 2000

server:
  address: 127.0.0.1
  port: 8080

# The rest tunes the libraries, and rarely needs a change.
  compression:
    enabled: true
    mime-types: text/html,text/css,text/javascript,text/csv,application/json,image/svg+xml
  servlet:
    session:
      timeout: 12h
      tracking-modes: cookie
      cookie:
        name: rectangularia-session
        same-site: lax
  tomcat:
    use-relative-redirects: true
    max-http-form-post-size: 70MB
    # Room for the longest name that a file can have, in any script.
    max-part-header-size: 2KB
    # Tomcat reads this much of a refused upload, so that the browser gets to see the refusal.
    max-swallow-size: 200MB

spring:
  flyway:
    # One try a second: a process waits as long as another's migration may take.
    lock-retry-count: 1860
    postgresql:
      # Otherwise the lock sits in an idle transaction on a second connection, which PostgreSQL ends after 30 s.
      transactional-lock: false
  mvc:
    formcontent:
      filter:
        enabled: false
  main:
    banner-mode: off
    log-startup-info: false
  lifecycle:
    timeout-per-shutdown-phase: 15s
  session:
    servlet:
      # Not "error": the page that reports an unreachable database must not need it for the session.
      filter-dispatcher-types: request, async
    jdbc:
      # Flyway makes the tables.
      initialize-schema: never
      cleanup-cron: 0 0 * * * *
  servlet:
    multipart:
      max-file-size: 64MB
      max-request-size: 65MB
      resolve-lazily: true
  web:
    # The pages are in English, and their ids and numbers must not follow the browser's language.
    locale: en
    locale-resolver: fixed
    resources:
      cache:
        cachecontrol:
          no-cache: true

springdoc:
  paths-to-match: /api/**,/health
  api-docs:
    path: /api/openapi
  swagger-ui:
    path: /api/docs
    disable-swagger-default-url: true
    # The usual layout has a logo with an inline style, which the content security policy refuses.
    layout: BaseLayout

logging:
  pattern:
    console: "%d{HH:mm:ss} %-5level %msg%n"
  level:
    root: warn
    rectangularia: info
    com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization: error
    org.springdoc: error
    org.springframework.web.servlet.PageNotFound: error
    # A failure to start is reported in one sentence, not by these.
    org.flywaydb: "off"
    org.springframework.boot.SpringApplication: "off"
    org.springframework.boot.diagnostics: "off"
    org.springframework.boot.web.servlet.context: error
    org.springframework.boot.web.embedded.tomcat.TomcatStarter: "off"
    org.springframework.context.annotation.AnnotationConfigApplicationContext: error
