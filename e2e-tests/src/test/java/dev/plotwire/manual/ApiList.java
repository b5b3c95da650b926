package dev.plotwire.manual;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import picocli.CommandLine;

/** Writes {@code docs/api.txt}. */
final class ApiList {
    private static final Set<Modifier> PROMISED = EnumSet.of(
            Modifier.PROTECTED, Modifier.ABSTRACT, Modifier.DEFAULT, Modifier.STATIC, Modifier.SEALED, Modifier.FINAL);

    private ApiList() {}

    static String of(Api api) {
        var text = new StringBuilder(
                "# Every public type and member. All are public unless marked. ApiTest writes this file.\n");
        for (TypeElement type : api.types()) {
            text.append('\n')
                    .append(modifiers(type))
                    .append(type.getKind().name().toLowerCase(Locale.ROOT))
                    .append(' ')
                    .append(type.getQualifiedName())
                    .append(parameters(type.getTypeParameters()))
                    .append(supertypes(type))
                    .append('\n');
            Stream<String> members = Api.membersOf(type).stream()
                    .filter(member -> !isFromObject(member))
                    .map(ApiList::signature);
            // The order of an enum's constants is promised too.
            (type.getKind() == ElementKind.ENUM
                            ? members.filter(member -> !member.matches(".* value(s|Of)\\(.*"))
                            : members.sorted())
                    .forEach(member -> text.append("  ").append(member).append('\n'));
        }
        return text.toString();
    }

    /** Writes a command's subcommands, flags and arguments. */
    static String of(CommandLine command) {
        var spec = command.getCommandSpec();
        return "\ncommand " + spec.qualifiedName() + "\n"
                + Stream.concat(
                                spec.positionalParameters().stream().map(argument -> argument.paramLabel()),
                                spec.options().stream()
                                        .filter(option -> !option.inherited())
                                        .map(option -> String.join(", ", option.names())
                                                + (option.arity().max() > 0 ? " " + option.paramLabel() : ""))
                                        .sorted())
                        .map(line -> "  " + line + "\n")
                        .collect(Collectors.joining())
                + command.getSubcommands().values().stream().map(ApiList::of).collect(Collectors.joining());
    }

    static boolean isFromObject(Element member) {
        return member.toString().matches("toString\\(\\)|hashCode\\(\\)|equals\\(.*Object\\)");
    }

    private static String signature(Element member) {
        if (member.getKind() == ElementKind.ENUM_CONSTANT) return member.toString();
        if (member instanceof VariableElement field)
            return modifiers(field) + Api.shortened(field.asType()) + " " + field
                    + (field.getConstantValue() == null ? "" : " = " + field.getConstantValue());
        var code = (ExecutableElement) member;
        String arguments = code.getParameters().stream()
                .map(each -> Api.shortened(each.asType()) + " " + each)
                .collect(Collectors.joining(", ", "(", ")"));
        return modifiers(code)
                + (code.getTypeParameters().isEmpty() ? "" : parameters(code.getTypeParameters()) + " ")
                + (code.getKind() == ElementKind.CONSTRUCTOR
                        ? code.getEnclosingElement().getSimpleName()
                        : Api.shortened(code.getReturnType()) + " " + code.getSimpleName())
                + (code.isVarArgs() ? arguments.replaceFirst("\\[]( \\w+\\))$", "...$1") : arguments)
                + (code.getThrownTypes().isEmpty() ? "" : " throws " + Api.shortened(code.getThrownTypes()));
    }

    private static String modifiers(Element element) {
        return element.getModifiers().stream()
                .filter(PROMISED::contains)
                .map(modifier -> modifier + " ")
                .collect(Collectors.joining());
    }

    private static String parameters(List<? extends TypeParameterElement> parameters) {
        return parameters.isEmpty()
                ? ""
                : parameters.stream()
                        .map(each -> (each + " extends " + Api.shortened(each.getBounds()))
                                .replaceFirst(" extends Object$", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String supertypes(TypeElement type) {
        String names = Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(above -> above.getKind() != TypeKind.NONE
                        && !above.toString().matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .map(Api::shortened)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? "" : " : " + names;
    }
}
