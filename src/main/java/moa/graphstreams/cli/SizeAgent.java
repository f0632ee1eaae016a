package moa.graphstreams.cli;

import graphstreams.Internal;
import java.lang.instrument.Instrumentation;
import sizeof.agent.SizeOfAgent;

/** Named in the runnable jar's manifest, so that MOA measures models without {@code -javaagent}. */
@Internal
public final class SizeAgent {
  private SizeAgent() {}

  /** Called by the JVM before the main class. */
  public static void agentmain(String options, Instrumentation instrumentation) {
    SizeOfAgent.premain(options, instrumentation);
  }
}
