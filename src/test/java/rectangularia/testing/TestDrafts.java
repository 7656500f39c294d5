package rectangularia.testing;

import java.util.List;
import java.util.Map;

/** What the editor sends. */
public final class TestDrafts {
    private TestDrafts() {}

    /** A bot that needs no library. It buys the first link that it can for this many times the minimum; 0 never bids. */
    public static String python(double times) {
        return """
                import json, sys
                start = json.loads(input())
                print("my secret plan", file=sys.stderr, flush=True)
                print('{"type":"ready"}', flush=True)
                unsold, left, taken = set(range(len(start["minimumBids"]))), start["budget"], False
                for line in sys.stdin:
                    message = json.loads(line)
                    if message["type"] != "turn":
                        break
                    for event in message["events"]:
                        taken = event["type"] == "bid" or taken and event["type"] != "auction"
                        if event["type"] == "award":
                            unsold -= set(event["links"])
                            left -= event["amount"] * (event["company"] == start["you"])
                    bids = [(link, int(%s * start["minimumBids"][link])) for link in sorted(unsold) if not taken]
                    bids = [{"type": "bid", "links": [link], "amount": amount} for link, amount in bids if 0 < amount <= left]
                    print(json.dumps(bids[0] if bids else {"type": "pass"}), flush=True)
                """.formatted(times);
    }

    public static Map<String, Object> of(String name, String python) {
        return Map.of("name", name, "files", List.of(Map.of("path", "bot.py", "text", python)));
    }
}
