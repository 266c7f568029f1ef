// As much of a document as the renderer uses, with a count of the changes made to it. Its value is an element to mount in.
(() => {
  class Text {
    #data;
    constructor(data) { this.#data = data; }
    set data(data) { document.changes++; this.#data = data; }
    get html() { return this.#data; }
    find() {}
    remove() {
      document.changes++;
      this.parent.children.splice(this.parent.children.indexOf(this), 1);
    }
  }

  class Element extends Text {
    children = [];
    attributes = new Map();
    listeners = [];
    constructor(tag, namespace) { Object.assign(super(), { tag, namespace }); }
    setAttribute(name, value) { document.changes++; this.attributes.set(name, value); }
    removeAttribute(name) { document.changes++; this.attributes.delete(name); }
    replaceChildren() { this.children = []; }
    insertBefore(child, next) {
      document.changes++;
      if (next && !this.children.includes(next)) throw new Error("that is not a child");
      this.children.splice(next ? this.children.indexOf(next) : this.children.length, 0, child);
      child.parent = this;
    }
    set innerHTML(html) { document.changes++; this.children = [new Text(html)]; }
    set textContent(text) { this.innerHTML = text; }
    get innerHTML() { return this.children.map(({ html }) => html).join(""); }
    get html() {
      const attributes = [...this.attributes].sort().map(([name, value]) => ` ${name}=${value}`).join("");
      return `<${this.tag}${attributes}>${this.innerHTML}</${this.tag}>`;
    }
    matches() { return Boolean(this.focused); }
    addEventListener(type, listener) {
      if (!this.listeners.some((each) => each.type === type && each.listener === listener)) this.listeners.push({ type, listener });
    }
    fire(type) { for (const each of this.listeners) if (each.type === type) each.listener.call(this, { type, target: this }); }
    find(tag) { return this.tag === tag ? this : this.children.map((child) => child.find(tag)).find(Boolean); }
  }

  globalThis.document = {
    changes: 0,
    createElement: (tag) => new Element(tag),
    createElementNS: (namespace, tag) => new Element(tag, namespace),
    createTextNode: (data) => new Text(data),
  };
  return new Element("body");
})();
