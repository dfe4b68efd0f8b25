/** What the names of ZIP files end in. */

/** `JarInputStream` finds a manifest only at the start. */
const JAVA = ['META-INF', 'META-INF/MANIFEST.MF'];
/** EPUB and OpenDocument files are recognized by their first entry. */
const MEDIA_TYPE = ['mimetype'];

/** The formats that are ZIP archives under another extension, each with the entries that it needs first. */
export const LEADING_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  '.jar': JAVA,
  '.war': JAVA,
  '.ear': JAVA,
  '.epub': MEDIA_TYPE,
  '.odt': MEDIA_TYPE,
  '.ods': MEDIA_TYPE,
  '.odp': MEDIA_TYPE,
  '.odg': MEDIA_TYPE,
  '.aar': [],
  '.apk': [],
  '.cbz': [],
  '.docx': [],
  '.egg': [],
  '.ipa': [],
  '.kmz': [],
  '.nupkg': [],
  '.pptx': [],
  '.pyz': [],
  '.vsix': [],
  '.whl': [],
  '.xlsx': [],
  '.xpi': [],
  '.zipx': [],
};

/** Of a split archive's parts but the last. The first is a program if the archive extracts itself. (APPNOTE §8.3.4) */
export const PART_EXTENSION = /\.(?:z(\d\d+)|exe)$/i;
