package dev.plotwire.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the part of LaTeX's mathematics that fits on one line, as {@link RichText}. */
public final class Latex {
    private static final int MOST_DEPTH = 64;
    private static final Map<String, String> SYMBOLS = pairs("""
            alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ
            pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π
            Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ nabla ∇ sum ∑ prod ∏ int ∫ hbar ħ ell ℓ circ ° degree °
            prime ′ ldots … langle ⟨ rangle ⟩ cdot · times × div ÷ pm ± mp ∓ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼
            propto ∝ equiv ≡ in ∈ to → rightarrow → leftarrow ←""");
    private static final Set<String> FUNCTIONS =
            Set.of("sin cos tan sinh cosh tanh arcsin arccos arctan exp log ln lim min max det".split(" ", -1));
    private static final String SPACED = "=+−<>×÷±∓≤≥≠≈∼∝≡∈→←";

    private final String source;
    private int at;
    private int depth;

    private Latex(String source) {
        this.source = source;
    }

    /**
     * Reads a text with mathematics between dollar signs, or mathematics alone if it has none. It knows {@code _},
     * {@code ^}, braces, Greek letters, common signs and functions, {@code \text}, {@code \mathrm}, {@code \mathbf},
     * {@code \mathit}, {@code \left} and {@code \right}; {@code \frac} becomes a/b, and {@code \sqrt} a root sign
     * before its argument.
     *
     * @throws IllegalArgumentException if it meets any other command, or unpaired braces or dollar signs
     */
    public static RichText read(String source) {
        String[] parts = source.split("(?<!\\\\)\\$", -1);
        if (parts.length == 1) return new Latex(source).sequence(false, true);
        if (parts.length % 2 == 0) throw new Latex(source).refusal("a $ is not closed");
        return RichText.of(IntStream.range(0, parts.length)
                .mapToObj(i -> i % 2 == 0 ? parts[i].replace("\\$", "$") : new Latex(parts[i]).sequence(false, true))
                .toArray(CharSequence[]::new));
    }

    private RichText sequence(boolean inBraces, boolean italic) {
        List<CharSequence> parts = new ArrayList<>();
        boolean afterOperand = false;
        for (skipSpaces(); at < source.length() && source.charAt(at) != '}'; skipSpaces()) {
            RichText atom = atom(italic);
            boolean isOperator = atom.length() == 1 && SPACED.indexOf(atom.charAt(0)) >= 0;
            parts.add(isOperator && afterOperand && depth == 0 ? RichText.of(" ", atom, " ") : atom);
            afterOperand = !isOperator && !atom.toString().equals("(");
        }
        if (inBraces != at++ < source.length()) throw refusal("its braces are not paired");
        return RichText.of(parts.toArray(CharSequence[]::new));
    }

    private RichText atom(boolean italic) {
        skipSpaces();
        if (at >= source.length() || ++depth > MOST_DEPTH) throw refusal("an argument is missing, or nested too deep");
        int letter = source.codePointAt(at);
        at += Character.charCount(letter);
        RichText atom = switch (letter) {
            case '{' -> sequence(true, italic);
            case '^' -> source.startsWith("\\circ", at) ? atom(italic) : RichText.superscript(atom(italic));
            case '_' -> RichText.subscript(atom(italic));
            case '\\' -> command(italic);
            case '-' -> RichText.of("−");
            default -> letter(Character.toString(letter), italic && Character.isLetter(letter));
        };
        depth--;
        return atom;
    }

    private RichText command(boolean italic) {
        int start = at;
        while (at < source.length() && Character.isLetter(source.charAt(at))) at++;
        if (at == start && at < source.length()) at++;
        String name = source.substring(start, at);
        String symbol = SYMBOLS.get(name);
        if (symbol != null) return letter(symbol, italic && Character.isLowerCase(symbol.charAt(0)));
        if (FUNCTIONS.contains(name)) return RichText.of(name, source.startsWith(" ", at) ? " " : "");
        return switch (name) {
            case "frac" -> RichText.of(grouped(atom(italic)), "/", grouped(atom(italic)));
            case "sqrt" -> RichText.of("√", grouped(atom(italic)));
            case "mathrm" -> atom(false);
            case "mathit" -> atom(true);
            case "mathbf" -> RichText.bold(atom(false));
            case "text" -> plainText();
            case "left", "right" -> RichText.of();
            case ",", ";", " ", "quad" -> RichText.of(" ");
            case "{", "}", "%", "$", "_", "&", "#" -> RichText.of(name);
            default -> throw refusal("\\" + name + " is not supported");
        };
    }

    private RichText plainText() {
        int end = source.indexOf('}', at);
        if (!source.startsWith("{", at) || end < 0) throw refusal("\\text needs braces");
        RichText text = RichText.of(source.substring(at + 1, end));
        at = end + 1;
        return text;
    }

    private void skipSpaces() {
        while (at < source.length() && Character.isWhitespace(source.charAt(at))) at++;
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(
                "Cannot read the LaTeX \"" + source + "\": " + reason + ". RichText can set any character.");
    }

    private static RichText letter(String text, boolean italic) {
        return italic ? RichText.italic(text) : RichText.of(text);
    }

    private static RichText grouped(RichText part) {
        return part.toString().matches("\\d*\\.?\\d+|.") ? part : RichText.of("(", part, ")");
    }

    private static Map<String, String> pairs(String list) {
        String[] words = list.split("\\s+", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
