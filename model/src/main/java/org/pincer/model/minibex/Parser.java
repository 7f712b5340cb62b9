package org.pincer.model.minibex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pincer.model.minibex.Node.Kind;
import org.pincer.text.InputException;

/**
 * Parses expressions with Ibex's precedence. Powers and transposition group from the left. A sign
 * binds as loosely as a subtraction, so a/-b*c is a/(-(b*c)).
 */
final class Parser {
  private static final Set<String> RELATIONS = Set.of("=", "<=", ">=", "<", ">", "in");

  private final Lexer lexer;
  private final Guard guard;
  private Token next;
  private Token last;

  Parser(Lexer lexer, Guard guard) {
    this.lexer = lexer;
    this.guard = guard;
    next = lexer.next();
    last = next;
  }

  Token peek() {
    return next;
  }

  /** The token that was taken last. */
  Token last() {
    return last;
  }

  private Token take() {
    last = next;
    next = lexer.next();
    return last;
  }

  boolean accept(String fixed) {
    boolean found = next.is(fixed);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String fixed) {
    if (!accept(fixed)) {
      throw expected("'" + fixed + "'");
    }
  }

  Token name() {
    if (next.kind() != Token.Kind.NAME) {
      throw expected("a name");
    }
    return take();
  }

  InputException expected(String wanted) {
    String found = next.kind() == Token.Kind.END ? "the end of the file" : "'" + next.text() + "'";
    return guard.fault(next, "syntax error: expected " + wanted + " but found " + found);
  }

  /** A comparison or an expression: an opening bracket may start either. */
  Node comparison() {
    Node left = expression();
    return next.kind() == Token.Kind.FIXED && RELATIONS.contains(next.text())
        ? Node.of(Kind.COMPARISON, take(), left, expression())
        : left;
  }

  Node expression() {
    List<Node> chain = start(product());
    while (next.is("+") || next.is("-")) {
      chain.add(Node.of(Kind.STEP, take(), product()));
    }
    return finish(chain);
  }

  private Node product() {
    List<Node> chain = start(power());
    while (next.is("*") || next.is("/")) {
      chain.add(Node.of(Kind.STEP, take(), power()));
    }
    return finish(chain);
  }

  private Node power() {
    List<Node> chain = start(indexed());
    while (true) {
      if (next.is("^")) {
        chain.add(Node.of(Kind.STEP, take(), indexed()));
      } else if (next.is("'")) {
        chain.add(Node.of(Kind.STEP, take()));
        addIndices(chain);
      } else {
        return finish(chain);
      }
    }
  }

  private Node indexed() {
    guard.enter(next);
    List<Node> chain = start(primary());
    addIndices(chain);
    guard.leave();
    return finish(chain);
  }

  private void addIndices(List<Node> chain) {
    while (next.is("(") || next.is("[")) {
      Token open = take();
      guard.enter(open);
      List<Node> indices = open.is("(") ? arguments(argument()) : List.of(argument());
      expect(open.is("(") ? ")" : "]");
      guard.leave();
      chain.add(new Node(Kind.STEP, open, indices));
    }
  }

  private static List<Node> start(Node first) {
    List<Node> nodes = new ArrayList<>(2);
    nodes.add(first);
    return nodes;
  }

  private static Node finish(List<Node> chain) {
    return chain.size() == 1 ? chain.get(0) : new Node(Kind.CHAIN, chain.get(0).token(), chain);
  }

  private Node primary() {
    Token first = next;
    if (first.kind() == Token.Kind.NUMBER) {
      return Node.of(Kind.NUMBER, take());
    } else if (first.kind() == Token.Kind.NAME) {
      take();
      return accept("(") ? call(first) : Node.of(Kind.NAME, first);
    } else if (accept("-")) {
      return Node.of(Kind.NEGATION, first, product());
    } else if (accept("+")) {
      return product();
    } else if (accept("[")) {
      return pair(Kind.INTERVAL, first, "]");
    } else if (accept("<")) {
      return pair(Kind.BALL, first, ">");
    } else if (accept("(")) {
      return bracketed(first);
    }
    throw expected("an expression");
  }

  private Node pair(Kind kind, Token open, String close) {
    Node left = expression();
    expect(",");
    Node right = expression();
    expect(close);
    return Node.of(kind, open, left, right);
  }

  private Node bracketed(Token open) {
    List<Node> items = start(comparison());
    boolean row = next.is(",");
    while (accept(row ? "," : ";")) {
      items.add(expression());
    }
    expect(")");
    return items.size() == 1 ? items.get(0) : new Node(row ? Kind.ROW : Kind.COLUMN, open, items);
  }

  private Node call(Token name) {
    Node first = argument();
    Node call;
    if (name.text().equals("sum") && first.kind() == Kind.NAME && accept("=")) {
      Node from = expression();
      expect(":");
      Node to = expression();
      expect(",");
      call = Node.of(Kind.SUM, first.token(), from, to, expression());
    } else {
      call = new Node(Kind.CALL, name, arguments(first));
    }
    expect(")");
    return call;
  }

  private List<Node> arguments(Node first) {
    List<Node> arguments = start(first);
    while (accept(",")) {
      arguments.add(argument());
    }
    return arguments;
  }

  private Node argument() {
    if (next.is(":")) {
      return Node.of(Kind.SLICE, take());
    }
    Node from = expression();
    return next.is(":") ? Node.of(Kind.SLICE, take(), from, expression()) : from;
  }
}
