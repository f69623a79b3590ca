"""The greedy market in SimPy, as the baseline for speed. usage: simpy_market.py ARRIVALS"""
import random
import sys
from collections.abc import Iterator

import simpy

M, LAMBDA, D, P, Q = 1.0, 1.33, 360.0, 0.1, 0.04


class Agent:
    __slots__ = ("hard", "since", "place")

    def __init__(self, hard: bool, since: float) -> None:
        self.hard, self.since, self.place = hard, since, -1


env = simpy.Environment()
pools: tuple[list[Agent], list[Agent]] = ([], [])
left = [[0.0, 0.0, 0.0], [0.0, 0.0, 0.0]]  # count, matched, days; E first


def leave(agent: Agent, matched: bool) -> None:
    if agent.place >= 0:
        last = pools[agent.hard].pop()
        if last is not agent:
            pools[agent.hard][agent.place], last.place = last, agent.place
    agent.place = -1
    row = left[agent.hard]
    row[0] += 1
    row[1] += matched
    row[2] += env.now - agent.since


def stay(agent: Agent) -> Iterator[object]:
    yield env.timeout(random.expovariate(1 / D))
    if agent.place >= 0:
        leave(agent, False)


def arrivals(total: int) -> Iterator[object]:
    for _ in range(total):
        yield env.timeout(random.expovariate((2 + LAMBDA) * M))
        agent = Agent(random.random() > 1 / (2 + LAMBDA), env.now)
        for other, chance in ((0, P),) if agent.hard else ((1, P), (0, Q)):
            if random.random() > (1 - chance) ** len(pools[other]):
                leave(random.choice(pools[other]), True)
                leave(agent, True)
                break
        else:
            agent.place = len(pools[agent.hard])
            pools[agent.hard].append(agent)
            env.process(stay(agent))


env.run(env.process(arrivals(int(sys.argv[1]))))
print([(row[1] / row[0], row[2] / row[0]) for row in left])
