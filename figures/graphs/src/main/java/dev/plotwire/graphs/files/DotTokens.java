package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Graphviz's language into tokens, by the rules of its own scanner. */
final class DotTokens {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
    private static final Pattern NAME_OR_NUMERAL =
            Pattern.compile("[A-Za-z_[^\\x00-\\x7f]][\\w[^\\x00-\\x7f]]*+|-?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)");

    /** A symbol is punctuation, a keyword in lower case, or the empty text at the file's end. */
    enum Kind {
        SYMBOL,
        NAME,
        QUOTED,
        HTML
    }

    record Token(Kind kind, String text, int line) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    private final String text;
    private final RawGraph raw;
    private final Matcher words;
    private int at;
    private int line = 1;
    private Token next;

    DotTokens(String text, RawGraph raw) throws FileFormatException {
        this.text = text;
        this.raw = raw;
        words = NAME_OR_NUMERAL.matcher(text);
        next = scan();
    }

    Token peek() {
        return next;
    }

    /** Passes over a symbol, if it is next. */
    boolean accept(String symbol) throws FileFormatException {
        if (!next.is(symbol)) return false;
        next = scan();
        return true;
    }

    void expect(String symbol) throws FileFormatException {
        if (!accept(symbol)) throw unexpected('"' + symbol + '"');
    }

    boolean isAtId() {
        return next.kind != Kind.SYMBOL;
    }

    /** Takes a name, a numeral, or strings that are joined by plus signs. */
    Token id() throws FileFormatException {
        if (!isAtId()) throw unexpected("a name");
        Token first = next;
        next = scan();
        if (first.kind == Kind.NAME || !next.is("+")) return first;
        var joined = new StringBuilder(first.text);
        while (accept("+")) {
            if (!isAtId() || next.kind == Kind.NAME) throw unexpected("a quoted string");
            joined.append(next.text);
            next = scan();
        }
        return new Token(Kind.QUOTED, joined.toString(), first.line);
    }

    FileFormatException unexpected(String wanted) {
        return raw.broken(
                next.line,
                "expected " + wanted + ", but found "
                        + (next.is("") ? "the end of the file" : RawGraph.quoted(next.text)));
    }

    private Token scan() throws FileFormatException {
        skipSpaceAndComments();
        int start = at;
        int startLine = line;
        if (at == text.length()) return new Token(Kind.SYMBOL, "", line);
        if (text.charAt(at) == '"') return new Token(Kind.QUOTED, quoted(), startLine);
        if (text.charAt(at) == '<') return new Token(Kind.HTML, html(), startLine);
        if (words.region(at, text.length()).lookingAt()) {
            at = words.end();
            String word = words.group();
            String lower = word.toLowerCase(Locale.ROOT);
            return KEYWORDS.contains(lower) ? new Token(Kind.SYMBOL, lower, line) : new Token(Kind.NAME, word, line);
        }
        at += text.startsWith("->", at) || text.startsWith("--", at) ? 2 : 1;
        return new Token(Kind.SYMBOL, text.substring(start, at), line);
    }

    private void skipSpaceAndComments() throws FileFormatException {
        while (at < text.length()) {
            if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) throw raw.broken(line, "a comment is never closed");
                while (at < end + 2) take();
            } else if (text.startsWith("//", at) || text.charAt(at) == '#') {
                while (at < text.length() && text.charAt(at) != '\n') at++;
            } else if (" \t\n".indexOf(text.charAt(at)) >= 0) {
                take();
            } else {
                return;
            }
        }
    }

    /** Escapes other than those of a quotation mark and of a line's end are left for the label to read. */
    private String quoted() throws FileFormatException {
        int opened = line;
        var content = new StringBuilder();
        for (at++; at < text.length(); ) {
            char c = take();
            if (c == '"') return content.toString();
            if (c != '\\' || at == text.length()) {
                content.append(c);
                continue;
            }
            char escaped = take();
            if (escaped == '"') content.append(escaped);
            else if (escaped != '\n') content.append(c).append(escaped);
        }
        throw raw.broken(opened, "a quotation mark is never closed");
    }

    private String html() throws FileFormatException {
        int opened = line;
        int start = at;
        for (int depth = 0; at < text.length(); ) {
            char c = take();
            if (c == '<') depth++;
            else if (c == '>' && --depth == 0) return text.substring(start + 1, at - 1);
        }
        throw raw.broken(opened, "a \"<\" is never closed");
    }

    private char take() {
        if (text.charAt(at) == '\n') line++;
        return text.charAt(at++);
    }
}
