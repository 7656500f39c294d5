package rectangularia.server.ladder;

import rectangularia.server.bots.BotVersion;

/**
 * One version of a bot on the ladder.
 *
 * @param line identifies the player across versions: a team's id, or else a slash and the bot's name
 * @param name the team's name, or else the bot's
 * @param colour the team's own, as in every round
 */
record Contender(String line, String name, BotVersion bot, boolean fixedPoint, int colour) {
    private static final int SHORT_FINGERPRINT = 7;

    static Contender of(BotVersion bot, boolean fixedPoint, int colour) {
        return new Contender("/" + bot.name(), bot.name(), bot, fixedPoint, colour);
    }

    /** The key under which results are rated. For a team it omits the bot's name, so a renamed bot keeps its games. */
    String key() {
        return line + "/" + bot.version();
    }

    /** The version as people know it: an upload's number, or the start of a folder's fingerprint. */
    String versionLabel() {
        String version = bot.version();
        if (fixedPoint) {
            return "built in";
        }
        return bot.name()
                + (version.contains("-")
                        ? " v" + version.substring(0, version.indexOf('-'))
                        : " " + version.substring(0, SHORT_FINGERPRINT));
    }
}
