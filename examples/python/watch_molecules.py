"""Feeds molecules to a stream miner from Python, and reads its drifts and patterns.

Usage: python3 watch_molecules.py CLASSPATH...
"""

import sys

import jpype

jpype.startJVM(classpath=sys.argv[1:], convertStrings=True)
GraphFiles = jpype.JClass("graphstreams.io.GraphFiles")
MinerSettings = jpype.JClass("graphstreams.drift.miners.MinerSettings")
StreamMiner = jpype.JClass("graphstreams.drift.miners.StreamMiner")

miner = StreamMiner.live(MinerSettings("30%"))
phenols = ["Oc1ccccc1", "Oc1ccc(C)cc1", "Oc1ccc(Cl)cc1"]
amides = ["CC(=O)NC", "CCC(=O)N", "CC(=O)NCC"]
for smiles in phenols * 400 + amides * 400:
    for change in miner.observe(GraphFiles.smiles(smiles)):
        if change.isDrift():
            print("drift at", change.index(), change.description())

for pattern in miner.patterns():
    print(f"{pattern.share():.0%}", pattern.description())
