package rectangularia.server.questions;

import rectangularia.server.bots.BotVersion;
import rectangularia.server.records.RecordKey;

/**
 * Asks what a bot version would do on one turn of a stored game.
 *
 * @param asker the id of an account, or "" when accounts are off
 * @param branchAuction where the game leaves its original, or 0 if it is no branch
 */
record Question(String asker, RecordKey game, int event, int branchAuction, BotVersion bot) {}
