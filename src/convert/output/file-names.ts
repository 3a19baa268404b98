const LONGEST = 100;

/** Makes plain file names of any text: no path, no dot file, and no two that differ only in case. */
export class FileNames {
  /** By name in lower case, the last number that was put behind it. */
  private readonly taken = new Map<string, number>();

  claim(text: string): string {
    const plain = text.replace(/[^\w.+@-]+/g, "-").slice(0, LONGEST);
    const stem = plain.replace(/^[.-]+|[.-]+$/g, "") || "unnamed";
    let number = this.taken.get(stem.toLowerCase()) ?? 1;
    let name = stem;
    while (this.taken.has(name.toLowerCase())) name = `${stem}-${++number}`;
    this.taken.set(name.toLowerCase(), 1).set(stem.toLowerCase(), number);
    return name;
  }
}
