import { InputError } from '../../base/input-error';
import { type Display, VDG_NAME } from '../../chips/picture';
import type { FileSystem } from '../../host/file-system';
import { dirname, resolve } from '../../host/paths';
import type { EvaluationScope } from '../expressions/evaluate';
import type { Check } from './check';
import type { Comment } from './comments';
import { pictureCheck } from './picture-check';
import { unquote } from './quoted';
import { rowCheck, searchCheck } from './text-checks';
import { bytesCheck, expressionCheck } from './value-checks';

const BYTES = /^bytes\s*\((.*?)\)\s*==(.*)$/i;
const TEXT_SEARCH = /^(?:([\w-]+)\.)?text\s+(contains|lacks)\s*(.*)$/i;
const TEXT_ROW = /^(?:([\w-]+)\.)?text\s*\((.*?)\)\s*==\s*(.*)$/i;
const PICTURE = /^(?:([\w-]+)\.)?picture\s*==\s*(".*)$/i;

/** Throws InputError if the assertion is malformed. */
export function compileCheck({ text, at }: Comment, scope: EvaluationScope, files: FileSystem): Check {
  const display = (name = VDG_NAME): Display => {
    const found = scope.machine.displays.find((candidate) => candidate.name === name.toLowerCase());
    if (!found)
      throw new InputError(`there is no display "${name}"; fit its board with "; wyvern: board=${name}"`);
    return found;
  };
  let match;
  if ((match = BYTES.exec(text))) return bytesCheck(match[1], match[2], scope);
  if ((match = TEXT_SEARCH.exec(text)))
    return searchCheck(display(match[1]), unquote(match[3]), match[2].toLowerCase() === 'contains');
  if ((match = TEXT_ROW.exec(text))) return rowCheck(display(match[1]), match[2], unquote(match[3]), scope);
  if ((match = PICTURE.exec(text))) {
    const name = unquote(match[2]);
    // Updating the pictures replaces the file.
    if (!/\.png$/i.test(name))
      throw new InputError(`a picture's name must end in .png, and "${name}" does not`);
    return pictureCheck(display(match[1]), resolve(dirname(at.file), name), files);
  }
  return expressionCheck(text, scope);
}
