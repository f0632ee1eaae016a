package moa.classifiers.core.driftdetection;

class BSCTest extends BlockDetectorContract {
  @Override
  protected String command() {
    return "BSC -maxBlocks 4";
  }
}
