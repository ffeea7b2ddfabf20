import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ancestry, join, nativePath, normalize, relative, resolve, spellingKey } from '../../src/host/paths';

const tail = fc.array(fc.constantFrom('a', 'b c', 'é', '.', '..', 'x.asm'), { maxLength: 5 });
const under = (roots, slash) =>
  fc.tuple(fc.constantFrom(...roots), tail).map(([root, names]) => root + names.join(slash));
const WINDOWS_ROOTS = ['C:\\', 'D:\\', '\\\\nas\\share\\', '\\\\wsl.localhost\\Debian\\'];
const SEEDED = { seed: 1, numRuns: 500 };

test("a path is followed as Node's own Windows and POSIX rules follow it", () => {
  const windows = under(WINDOWS_ROOTS, '\\');
  fc.assert(
    fc.property(windows, under([...WINDOWS_ROOTS, '', '\\'], '\\'), (folder, path) => {
      expect(nativePath(resolve(folder, path))).toBe(win32.resolve(folder, path));
    }),
    SEEDED,
  );
  fc.assert(
    fc.property(under(['/'], '/'), under(['/', ''], '/'), (folder, path) => {
      expect(resolve(folder, path)).toBe(posix.resolve(folder, path));
      expect(relative(folder, resolve(folder, path))).toBe(posix.relative(folder, resolve(folder, path)));
    }),
    SEEDED,
  );
});

test('a relative path leads back, on any drive or share', () => {
  const windows = under(WINDOWS_ROOTS, '\\');
  fc.assert(
    fc.property(windows, windows, (from, to) => {
      expect(resolve(from, relative(from, to))).toBe(resolve(to));
    }),
    SEEDED,
  );
  expect(relative('c:/Games', 'C:/games/lib/a.asm')).toBe('lib/a.asm');
});

test.each([
  ['C:/games', 'c:Main.asm', 'C:/games/Main.asm'],
  ['C:/games', 'D:Main.asm', 'D:/Main.asm'],
  ['/games', 'C:Main.asm', '/games/C:Main.asm'],
  ['C:/games', '\\\\?\\D:\\long\\a.asm', 'D:/long/a.asm'],
  ['C:/games', '\\\\?\\UNC\\nas\\share\\a.asm', '//nas/share/a.asm'],
  ['//nas/share', '../../a.asm', '//nas/share/a.asm'],
])('from %s, %s is %s', (folder, path, expected) => {
  expect(resolve(folder, path)).toBe(expected);
});

test('a share is a root', () => {
  expect(ancestry(normalize('\\\\nas\\share\\a\\b'))).toEqual([
    '//nas/share/a/b',
    '//nas/share/a',
    '//nas/share/',
  ]);
  expect(join('//nas/share/', 'a/')).toBe('//nas/share/a/');
});

test("only Windows' own paths ignore case", () => {
  expect(spellingKey('c:\\Games\\lib\\..\\A.asm')).toBe(spellingKey('C:/games/a.ASM'));
  expect(spellingKey('\\\\NAS\\Share\\A.asm')).toBe(spellingKey('//nas/share/a.asm'));
  expect(spellingKey('/Games/a.asm')).not.toBe(spellingKey('/games/a.asm'));
  expect(spellingKey('//wsl$/Debian/a.asm')).toBe(spellingKey('//wsl.localhost/debian/a.asm'));
  expect(spellingKey('//wsl$/Debian/a.asm')).not.toBe(spellingKey('//wsl$/Debian/A.asm'));
});
