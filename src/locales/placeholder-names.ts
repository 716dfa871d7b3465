/**
 * What someone is called who gave no name. They are stored, and known again by their spelling, so
 * they are no part of a catalogue: a released one never changes.
 */
export const PLACEHOLDER_NAMES = {
  en: { firstName: 'New', lastName: 'User' },
  de: { firstName: 'Neues', lastName: 'Mitglied' },
  es: { firstName: 'Nuevo', lastName: 'Usuario' },
  fr: { firstName: 'Nouveau', lastName: 'Membre' },
  ar: { firstName: 'مستخدم', lastName: 'جديد' },
  fa: { firstName: 'کاربر', lastName: 'جدید' },
};
