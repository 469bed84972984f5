package org.wizeye.types.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Policies;

/**
 * Loops over the policy of the pass that is running. In each, the member of the same name is the
 * handle, which is closed after its round.
 */
@Topic("Policies and extensions")
public final class PolicyLoops {
  private static final String HANDLE = "In that loop: the handle, for the Pl_ functions.";

  private PolicyLoops() {}

  /** One loop that is under way. */
  private static final class Round {
    final String member;
    final List<Policies.Use> uses;
    int handle;

    Round(String member, List<Policies.Use> uses) {
      this.member = member;
      this.uses = uses;
    }
  }

  private static final class Rounds {
    final Deque<Round> open = new ArrayDeque<>();
  }

  private static boolean step(
      Call call, int number, String member, Function<Policies.Assigned, List<Policies.Use>> list) {
    Deque<Round> open = call.state(Rounds.class, Rounds::new).open;
    if (number == 0) {
      open.push(
          new Round(member, list.apply(PolicyBuiltins.policies(call).policy("").orElseThrow())));
    } else {
      call.release(open.element().handle);
    }
    Round round = open.element();
    if (number == Loop.LEFT || number >= round.uses.size()) {
      open.pop();
      return false;
    }
    round.handle = call.keep(new PolicyBuiltins.Found(round.uses.get(number), number));
    return true;
  }

  private static int handle(Call call, String member) {
    return call.state(Rounds.class, Rounds::new).open.stream()
        .filter(round -> round.member.equals(member))
        .findFirst()
        .orElseThrow(
            () -> new WizEyeException("this can only be used in foreach(CurPolicy." + member + ")"))
        .handle;
  }

  @Loop(signature = "foreach(CurPolicy.Lights)", help = "Goes through the policy's lights.")
  public static boolean eachLight(Call call, int round) {
    return step(call, round, "Lights", Policies.Assigned::lights);
  }

  @Variable(signature = "int CurPolicy.Lights", help = HANDLE)
  public static int light(Call call) {
    return handle(call, "Lights");
  }

  @Loop(signature = "foreach(CurPolicy.Surfaces)", help = "Goes through the policy's materials.")
  public static boolean eachSurface(Call call, int round) {
    return step(call, round, "Surfaces", Policies.Assigned::surfaces);
  }

  @Variable(signature = "int CurPolicy.Surfaces", help = HANDLE)
  public static int surface(Call call) {
    return handle(call, "Surfaces");
  }

  @Loop(signature = "foreach(CurPolicy.Cameras)", help = "Goes through the policy's cameras.")
  public static boolean eachCamera(Call call, int round) {
    return step(call, round, "Cameras", Policies.Assigned::cameras);
  }

  @Variable(signature = "int CurPolicy.Cameras", help = HANDLE)
  public static int camera(Call call) {
    return handle(call, "Cameras");
  }

  @Loop(signature = "foreach(CurPolicy.ROPs)", help = "Goes through the policy's ROPs.")
  public static boolean eachEffect(Call call, int round) {
    return step(call, round, "ROPs", Policies.Assigned::effects);
  }

  @Variable(signature = "int CurPolicy.ROPs", help = HANDLE)
  public static int effect(Call call) {
    return handle(call, "ROPs");
  }

  @Loop(signature = "foreach(CurPolicy.POPs)", help = "Goes through the policy's POPs.")
  public static boolean eachSystem(Call call, int round) {
    return step(call, round, "POPs", Policies.Assigned::particles);
  }

  @Variable(signature = "int CurPolicy.POPs", help = HANDLE)
  public static int system(Call call) {
    return handle(call, "POPs");
  }

  @Loop(signature = "foreach(CurPolicy.PcOPs)", help = "Goes through the policy's PcOPs.")
  public static boolean eachController(Call call, int round) {
    return step(call, round, "PcOPs", Policies.Assigned::controllers);
  }

  @Variable(signature = "int CurPolicy.PcOPs", help = HANDLE)
  public static int controller(Call call) {
    return handle(call, "PcOPs");
  }
}
