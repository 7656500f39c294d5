package rectangularia.hosting.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What a compiled class holds from one game to the next, and whether that can be put back exactly.
 *
 * <p>Java initialises a class at its first use, and a restart does so before the game. That comes to the same for the
 * bot's own class, which is always first, and for a <em>plain</em> initialiser: one with no loop, that only fills its
 * class's fields with constants, arrays and the JDK's collections. An enum cannot be made anew, so it must be immutable.
 */
final class StaticState extends ClassVisitor {
    /** Calls that could detect the rewritten class, keep state outside it, or run its code after its game. */
    private static final Pattern PRYING = Pattern.compile("(java/lang/(reflect/|invoke/|ref/Cleaner|ClassValue)"
            + "|java/io/Object|java/net/URLClassLoader|java/beans/|java/util/(\\w*ResourceBundle|ServiceLoader)|sun/|jdk/"
            + "|com/fasterxml/|rectangularia/support/Json).*|java/lang/ClassLoader\\.(set|clear|<init>).*");

    /** These change nothing but their own result, and call none of the bot's code. */
    private static final Pattern PLAIN_CALL = Pattern.compile("java/lang/(Integer|Long|Double|Boolean)\\.valueOf"
            + "|java/lang/Math\\.(?!random)\\w+|java/lang/Class\\.desiredAssertionStatus"
            + "|java/util/(ArrayList|LinkedList|ArrayDeque|(Linked)?Hash(Map|Set)|Tree(Map|Set)|Random)\\.<init>"
            + "|java/util/(List\\.of|Arrays\\.asList|Comparator\\.(comparing|thenComparing|reversed)\\w*)");

    record StaticField(String name, String descriptor) {}

    private final List<StaticField> fields = new ArrayList<>();
    private final Set<String> declared = new HashSet<>();
    private String name = "";
    private int access;
    private boolean pries;
    private boolean plain = true;
    private boolean immutable = true;
    private boolean hasInitialiser;

    private StaticState() {
        super(Opcodes.ASM9);
    }

    static StaticState of(ClassReader compiled) {
        StaticState state = new StaticState();
        compiled.accept(state, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return state;
    }

    /** Its static fields, constants aside. */
    List<StaticField> fields() {
        return fields;
    }

    /** Enums cannot be restarted, and synthetic classes need not be: they hold only tables for switches. */
    boolean needsRestart() {
        return (hasInitialiser || !fields.isEmpty()) && !is(Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC);
    }

    /** @param first whether this is the bot's own class */
    boolean canPlayAgain(boolean first) {
        if (pries) {
            return false;
        }
        if (is(Opcodes.ACC_ENUM)) {
            return plain && immutable;
        }
        // An interface's fields must stay final.
        return !needsRestart() || (!is(Opcodes.ACC_INTERFACE) && (first || plain));
    }

    static boolean isVariable(int access, @Nullable Object constant) {
        return (access & Opcodes.ACC_STATIC) != 0 && constant == null;
    }

    private boolean is(int anyFlag) {
        return (access & anyFlag) != 0;
    }

    @Override
    public void visit(int version, int flags, String type, String signature, String parent, String[] interfaces) {
        name = type;
        access = flags;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int flags, String field, String descriptor, String signature, @Nullable Object constant) {
        declared.add(field);
        if (isVariable(flags, constant)) {
            fields.add(new StaticField(field, descriptor));
        }
        boolean isValue = descriptor.length() == 1 || descriptor.equals("Ljava/lang/String;");
        immutable &= (flags & Opcodes.ACC_FINAL) != 0
                && (isValue || (flags & (Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC)) != 0);
        return null;
    }

    @Override
    public MethodVisitor visitMethod(int flags, String method, String descriptor, String signature, String[] thrown) {
        // A name with a dollar sign could be one of the two that a restart adds.
        pries |= method.equals("finalize")
                || (flags & Opcodes.ACC_NATIVE) != 0
                || (method.startsWith("$") && (flags & Opcodes.ACC_SYNTHETIC) == 0);
        hasInitialiser |= method.equals("<clinit>");
        return new CodeCheck(method.equals("<clinit>") || (is(Opcodes.ACC_ENUM) && method.equals("<init>")));
    }

    private final class CodeCheck extends MethodVisitor {
        private final boolean initialises;
        private final Set<Label> passed = new HashSet<>();

        CodeCheck(boolean initialises) {
            super(Opcodes.ASM9);
            this.initialises = initialises;
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String method, String descriptor, boolean isInterface) {
            String call = owner + "." + method;
            pries |= PRYING.matcher(call).matches();
            boolean makesConstants = is(Opcodes.ACC_ENUM)
                    && (owner.equals(name) || owner.equals("java/lang/Enum"))
                    && (method.equals("<init>") || method.equals("$values"));
            // A TreeMap or TreeSet that copies another collection calls a comparator, which may be the bot's code.
            boolean copies = owner.startsWith("java/util/Tree") && !descriptor.equals("()V");
            plainIf(makesConstants || (PLAIN_CALL.matcher(call).matches() && !copies));
        }

        @Override
        public void visitInvokeDynamicInsn(String method, String descriptor, Handle bootstrap, Object... arguments) {
            for (Object argument : arguments) {
                pries |= argument instanceof Handle target
                        && PRYING.matcher(target.getOwner() + "." + target.getName())
                                .matches();
            }
            // Only lambdas for java.util interfaces are plain: the bot's own interfaces could have default methods.
            plainIf(bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                    && descriptor.contains(")Ljava/util/"));
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
            pries |= PRYING.matcher(owner).matches();
            plainIf(owner.equals(name) && declared.contains(field));
        }

        @Override
        public void visitLabel(Label label) {
            passed.add(label);
        }

        @Override
        public void visitJumpInsn(int opcode, Label target) {
            plainIf(!passed.contains(target));
        }

        private void plainIf(boolean holds) {
            plain &= holds || !initialises;
        }
    }
}
