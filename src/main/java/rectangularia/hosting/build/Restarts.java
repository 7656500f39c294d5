package rectangularia.hosting.build;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import rectangularia.hosting.guest.KeptClasses;

/**
 * Gives a bot's classes the two methods that {@link KeptClasses} calls: one empties the static fields, and the other is a
 * copy of the static initialiser.
 */
final class Restarts extends ClassVisitor {
    private static final int HIDDEN = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

    private final ClassReader original;
    private final StaticState state;

    private Restarts(ClassWriter writer, ClassReader original, StaticState state) {
        super(Opcodes.ASM9, writer);
        this.original = original;
        this.state = state;
    }

    /**
     * Empty if any of the classes holds something that a restart would not put back.
     *
     * @param classes by their names
     */
    static Optional<Map<String, byte[]>> addTo(Map<String, byte[]> classes, String botClass) {
        Map<String, byte[]> changed = new TreeMap<>(classes);
        for (Map.Entry<String, byte[]> each : classes.entrySet()) {
            ClassReader reader;
            try {
                reader = new ClassReader(each.getValue());
            } catch (IllegalArgumentException newerThanAsm) {
                return Optional.empty();
            }
            StaticState state = StaticState.of(reader);
            if (!state.canPlayAgain(each.getKey().equals(botClass))) {
                return Optional.empty();
            }
            if (state.needsRestart()) {
                ClassWriter writer = new ClassWriter(0);
                reader.accept(new Restarts(writer, reader, state), 0);
                changed.put(each.getKey(), writer.toByteArray());
            }
        }
        return Optional.of(changed);
    }

    @Override
    public FieldVisitor visitField(
            int access, String name, String descriptor, String signature, @Nullable Object constant) {
        int flags = StaticState.isVariable(access, constant) ? access & ~Opcodes.ACC_FINAL : access;
        return super.visitField(flags, name, descriptor, signature, constant);
    }

    @Override
    public void visitEnd() {
        MethodVisitor clear = super.visitMethod(HIDDEN, KeptClasses.CLEAR, "()V", null, null);
        clear.visitCode();
        for (StaticState.StaticField field : state.fields()) {
            clear.visitInsn(zeroOf(field.descriptor()));
            clear.visitFieldInsn(Opcodes.PUTSTATIC, original.getClassName(), field.name(), field.descriptor());
        }
        clear.visitInsn(Opcodes.RETURN);
        clear.visitMaxs(2, 0);
        clear.visitEnd();
        ClassVisitor writer = getDelegate();
        original.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String method, String descriptor, String signature, String[] thrown) {
                        return method.equals("<clinit>")
                                ? writer.visitMethod(HIDDEN, KeptClasses.INITIALISE, descriptor, null, null)
                                : null;
                    }
                },
                0);
        super.visitEnd();
    }

    private static int zeroOf(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'L', '[' -> Opcodes.ACONST_NULL;
            case 'J' -> Opcodes.LCONST_0;
            case 'D' -> Opcodes.DCONST_0;
            case 'F' -> Opcodes.FCONST_0;
            default -> Opcodes.ICONST_0;
        };
    }
}
