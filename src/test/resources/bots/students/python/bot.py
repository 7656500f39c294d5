"""Raises on the first unsold link, up to a multiple of its minimum."""

import json
import sys

KEENNESS = 0.0

start = json.loads(input())
print('{"type":"ready"}', flush=True)
budget, sold, top = start["budget"], set(), None
for line in sys.stdin:
    message = json.loads(line)
    if message["type"] != "turn":
        continue
    for event in message["events"]:
        if event["type"] == "bid":
            top = event
        elif event["type"] == "award":
            sold.update(event["links"])
            budget -= event["amount"] * (event["company"] == start["you"])
            top = None
    link = min(set(range(len(start["minimumBids"]))) - sold)
    minimum = start["minimumBids"][link]
    amount = top["amount"] + max(10_000, minimum // 10) if top else minimum
    if (top and top["company"] == start["you"]) or amount > min(budget, 3 * KEENNESS * minimum):
        print('{"type":"pass"}', flush=True)
    else:
        print("bidding", amount, file=sys.stderr)
        print(json.dumps({"type": "bid", "links": [link], "amount": amount}), flush=True)
