import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { URI } from 'langium';
import type { DataFile } from '../../formats/data-file.js';
import { FileError, quote } from '../../formats/file-error.js';
import { DataFiles } from '../../language/data-files.js';
import type { ServerServices } from '../module.js';

/** In a workspace that is not trusted, a model reads only what lies in its own folder or below. */
export class GuardedDataFiles extends DataFiles {
  constructor(private readonly services: ServerServices) {
    super();
  }

  override read(path: string, modelPath: string, written: string): DataFile {
    if (!this.services.analysis.Client.isTrusted && leadsOutside(path, dirname(modelPath))) {
      const message = `${quote(written)} lies outside the model's folder. Trust this workspace to read it.`;
      throw new FileError({ code: 'file/untrusted', message });
    }
    return super.read(path, modelPath, written);
  }

  override list(folder: string): string[] {
    return this.mayLookAt(folder) ? super.list(folder) : [];
  }

  override stampOf(path: string): string {
    return this.mayLookAt(path) ? super.stampOf(path) : '';
  }

  /** On Windows, merely asking whether a network path exists signs in to its host. */
  private mayLookAt(path: string): boolean {
    const { Client: client, Sessions: sessions } = this.services.analysis;
    return client.isTrusted || sessions.uris.some((model) => isWithin(path, dirname(URI.parse(model).fsPath)));
  }
}

function leadsOutside(path: string, folder: string): boolean {
  return !isWithin(path, folder) || (existsSync(path) && !isWithin(realpathSync(path), realpathSync(folder)));
}

function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
