import { readFileSync, writeFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { startCodeServer, type CodeServer, type CodeServerOptions } from './code-server.js';

export interface EditorOptions extends Pick<CodeServerOptions, 'settings' | 'viewport'> {
  /** The workspace's files, by name. */
  files?: Record<string, string | Buffer>;
  /** Opens the workspace in Restricted Mode. */
  untrusted?: boolean;
}

/** A guard against hangs, not a measure of speed. */
const PATIENCE = 120_000;

/** A real VS Code with the packaged extension, driven by keyboard and mouse. Its methods wait for their effect. */
export class Editor {
  readonly page: Page;

  private constructor(private readonly server: CodeServer) {
    this.page = server.page;
  }

  static async start({ files = {}, untrusted, ...options }: EditorOptions = {}): Promise<Editor> {
    const extension = process.env.MOIP_VSIX ?? resolve('moip.vsix');
    const server = await startCodeServer({
      ...options,
      extension,
      args: untrusted ? [] : ['--disable-workspace-trust'],
    });
    const editor = new Editor(server);
    for (const [name, text] of Object.entries(files)) editor.writeFile(name, text);
    editor.page.setDefaultTimeout(PATIENCE);
    await editor.page.goto(`http://${server.host}/?folder=${encodeURIComponent(server.workspace)}`);
    await editor.page.locator('.explorer-folders-view').waitFor();
    return editor;
  }

  stop(): Promise<void> {
    return this.server.stop();
  }

  pathOf(name: string): string {
    return join(this.server.workspace, name);
  }

  readFile(name: string): string {
    return readFileSync(this.pathOf(name), 'utf8');
  }

  writeFile(name: string, text: string | Buffer): void {
    writeFileSync(this.pathOf(name), text);
  }

  /** The text editor of the first group, where `open` puts files. */
  get code(): Locator {
    return this.page.locator('.editor-group-container').first().locator('.editor-instance > .monaco-editor');
  }

  /** The page inside the visible dashboard. */
  get dashboard(): FrameLocator {
    return this.page.locator('iframe.webview.ready:visible').contentFrame().frameLocator('#active-frame');
  }

  tab(title: string | RegExp): Locator {
    return this.page.locator('.tabs-container .tab').filter({ has: this.page.getByText(title, { exact: true }) });
  }

  lens(text: string | RegExp): Locator {
    return this.code.locator('.codelens-decoration > *', { hasText: text }).first();
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  status(text: string | RegExp): Locator {
    return this.page.locator('.statusbar-item', { hasText: text });
  }

  /** A dashboard takes the focus at moments of its own, so a file may open in its group and have to be moved. */
  async open(name: string): Promise<void> {
    const file = this.page.locator(`.editor-instance > .monaco-editor[data-uri$="/${encodeURIComponent(name)}"]`);
    await this.page.getByRole('treeitem', { name, exact: true }).dblclick();
    await this.page.locator('.editor-group-container.active').locator(file).waitFor();
    if ((await file.count()) > (await this.code.and(file).count()))
      await this.run('View: Move Editor into First Group');
    await this.code.and(file).waitFor();
  }

  /** VS Code drops a click on a lens that it is redrawing, so the click is repeated while it shows no effect. */
  async clickLens(text: string | RegExp, effect: Locator = this.page.locator('iframe.webview').first()): Promise<void> {
    const lens = this.lens(text);
    await lens.click();
    for (let retries = 2; retries > 0 && !(await shows(effect, PATIENCE / 10)) && (await lens.isVisible()); retries--)
      await lens.click();
    await effect.waitFor();
  }

  /** Runs a command from the palette, by its title such as `MOIP: New model`. */
  async run(title: string): Promise<void> {
    await this.page.locator('.command-center-center').click();
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.pick(title);
  }

  /** Chooses an entry of the open quick pick. */
  async pick(label: string | RegExp): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  /** Fills the input box or file dialog whose text includes `prompt`, and accepts it. */
  async answer(prompt: string | RegExp, value: string): Promise<void> {
    const input = this.page.locator('.quick-input-widget', { hasText: prompt }).locator('.quick-input-box input');
    // A file dialog fills in its suggestion late, over whatever has been typed by then.
    const suggestion = extname(value);
    while (!(await input.inputValue()).endsWith(suggestion))
      await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await input.fill(value);
    await input.press('Enter');
  }

  /** Selects the first occurrence of some text in the open file, through the find box. */
  async select(text: string): Promise<void> {
    await this.focusCode();
    await this.page.keyboard.press('Control+Home');
    await this.page.keyboard.press('Control+F');
    const find = this.code.getByRole('textbox', { name: 'Find', exact: true });
    // The box keeps its last text, and only a change moves the selection.
    await find.clear();
    await find.fill(text);
    await this.code.locator('.currentFindMatch').first().waitFor({ state: 'attached' });
    await this.page.keyboard.press('Escape');
  }

  async replace(text: string, replacement: string): Promise<void> {
    await this.select(text);
    await this.page.keyboard.insertText(replacement);
    await this.code.locator('.view-line', { hasText: replacement }).first().waitFor();
  }

  async save(): Promise<void> {
    await this.focusCode();
    await this.page.keyboard.press('Control+S');
    await this.page
      .locator('.editor-group-container')
      .first()
      .locator('.tab.active.dirty')
      .waitFor({ state: 'detached' });
  }

  /** Shows the hover at the start of some text, and returns it. */
  async hover(text: string): Promise<Locator> {
    await this.select(text);
    await this.page.keyboard.press('ArrowLeft');
    await this.page.keyboard.press('Control+K');
    await this.page.keyboard.press('Control+I');
    const hover = this.code
      .locator('.monaco-hover:visible')
      .filter({ has: this.page.locator('.rendered-markdown, .marker') });
    await hover.waitFor();
    return hover;
  }

  async closeAll(): Promise<void> {
    if ((await this.page.locator('.tabs-container .tab').count()) === 0) return;
    const dirty = this.page.locator('.tabs-container .tab.dirty');
    if ((await dirty.count()) > 0) await this.run('File: Save All Files');
    await dirty.first().waitFor({ state: 'detached' });
    await this.run('View: Close All Editor Groups');
    await this.page.locator('.tabs-container .tab').first().waitFor({ state: 'detached' });
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.run('Developer: Reload Window')]);
  }

  /** Saves a picture of the window as out/screenshots/NAME.png. */
  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: resolve('out/screenshots', `${name.replace(/\W+/g, '-')}.png`) });
  }

  /** A hover or the dashboard may hold the focus, and would swallow the keys. */
  private async focusCode(): Promise<void> {
    await this.code.locator('.native-edit-context, textarea.inputarea').first().focus();
    await this.page.keyboard.press('Escape');
  }
}

function shows(locator: Locator, timeout: number): Promise<boolean> {
  return locator.waitFor({ timeout }).then(
    () => true,
    () => false,
  );
}
