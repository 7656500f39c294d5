package rectangularia.server.questions;

import rectangularia.server.bots.BotVersion;
import rectangularia.server.records.RecordKey;

/**
 * What would this version do on this turn?
 *
 * @param asker the id of an account, or "" when accounts are off
 * @param branchAuction where the game leaves its original, or 0 if it is no branch
 */
record Question(String asker, RecordKey game, int event, int branchAuction, BotVersion bot) {}
