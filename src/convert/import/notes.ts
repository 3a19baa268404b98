import type { Diagnostic, Place } from "../../model/diagnostic.js";

/** What a conversion has to say. No note quotes a line, since a line may hold a password. */
export class Notes {
  private readonly byText = new Map<string, Diagnostic>();

  /** By file, and then by line. */
  get diagnostics(): Diagnostic[] {
    const all = [...this.byText.values()];
    const order = new Map([...new Set(all.map(({ file }) => file))].map((file, index) => [file, index]));
    const rank = ({ file }: Place): number => order.get(file) ?? 0;
    return all.sort((one, other) => rank(one) - rank(other) || one.line - other.line || one.column - other.column);
  }

  /** The input is broken. Nothing is written. */
  error(place: Place, code: string, message: string, hint?: string): void {
    this.add({ ...place, severity: "error", code, message, ...(hint && { hint }) });
  }

  /** `subject` is a setting, or a whole link with the feature that it needs. */
  lacks(place: Place, subject: string, hint?: string): void {
    this.warn(place, "no-equivalent", `${subject} has no equivalent in netkeel, and is left out`, hint);
  }

  /** It is carried over, but netkeel will not do quite the same. */
  differs(place: Place, message: string, hint?: string): void {
    this.warn(place, "differs", message, hint);
  }

  /** The format's own program passes over it too. */
  ineffective(place: Place, message: string, hint?: string): void {
    this.warn(place, "no-effect", message, hint);
  }

  add(diagnostic: Diagnostic): void {
    const { file, line, column, message } = diagnostic;
    this.byText.set(JSON.stringify([file, line, column, message]), diagnostic);
  }

  private warn(place: Place, code: string, message: string, hint: string | undefined): void {
    this.add({ ...place, severity: "warning", code, message, ...(hint && { hint }) });
  }
}
