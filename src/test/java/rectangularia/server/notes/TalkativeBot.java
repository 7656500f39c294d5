package rectangularia.server.notes;

import java.util.Map;

/** A Python bot that tells its secret in every way that a bot can. */
final class TalkativeBot {
    static final String SECRET = "Xyzzy";

    /** The switch penalty tells the bot how to behave. */
    static final Map<String, Object> LONG_WAR = Map.of("switchPenalty", 201, "increment", 1);

    static final Map<String, Object> ENDLESS = Map.of("switchPenalty", 202, "increment", 1);
    static final Map<String, Object> NEVER_READY = Map.of("switchPenalty", 203);

    /** Bids with a note in the first auction, fails in the second, and talks nonsense in the third. */
    static final String BOT = """
            import json, sys, time
            def say(**reply): print(json.dumps(reply), flush=True)
            print("Xyzzy in the log", file=sys.stderr, flush=True)
            for line in sys.stdin:
                message = json.loads(line)
                if message["type"] == "start":
                    start, mode, made = message, message["rules"]["switchPenalty"], 0
                    link = min(range(len(start["minimumBids"])), key=lambda each: start["minimumBids"][each])
                    amount = start["minimumBids"][link]
                    say(type="error", detail="Xyzzy at the start") if mode == 203 else say(type="ready")
                elif message["type"] == "turn":
                    for event in message["events"]:
                        if event["type"] == "auction":
                            auction = event["number"]
                        elif event["type"] == "bid" and event["links"] == [link]:
                            amount = event["amount"] + start["rules"]["increment"]
                    if auction == 1 and made < {201: 700, 202: 10**9}.get(mode, 1):
                        made += 1
                        time.sleep(0.01 if mode == 202 else 0)
                        say(type="bid", links=[link], amount=amount, note='Xyzzy "note": \\U0001f682')
                    elif auction == 2:
                        say(type="error", detail="Xyzzy in an error")
                    elif auction == 3 and mode == 201:
                        say(type="Xyzzy")
                    else:
                        say(type="pass")
            """;

    private TalkativeBot() {}
}
