package moa.classifiers.core.driftdetection;

class BlockShiftTest extends BlockDetectorContract {
  @Override
  protected String command() {
    return "BlockShift -maxBlocks 4 -window 10";
  }
}
