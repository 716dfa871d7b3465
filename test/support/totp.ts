import { TOTP } from 'otpauth';
import {
  BeginTotpEnrollmentDocument,
  CompleteMfaDocument,
  ConfirmTotpDocument,
  SignInWithPasswordDocument,
  type SignInOutcomeFragment,
} from '../generated/operations.js';
import { Client } from './client.js';
import type { MovableClock } from './clock.js';
import type { TestKith } from './kith.js';
import { PASSWORD, Person } from './person.js';

export const STEP_MS = 30_000;

/** The app on a user's phone, running by the test clock. */
export class TotpApp {
  recoveryCodes: string[] = [];
  private lastStep = 0;

  constructor(
    readonly secret: string,
    private readonly clock: MovableClock,
  ) {}

  /** The code of so many steps from now, used or not. */
  code(steps = 0) {
    return this.codeOf(this.step() + steps);
  }

  /** A valid code that was not given before. From the third in a row, it moves the clock a step. */
  nextCode() {
    if (this.lastStep > this.step()) this.clock.advance(STEP_MS);
    this.lastStep = Math.max(this.lastStep + 1, this.step());
    return this.codeOf(this.lastStep);
  }

  wrongCode() {
    const near = [-1, 0, 1, 2].map((steps) => this.code(steps));
    return [...'01234'].map((digit) => digit.repeat(6)).find((code) => !near.includes(code))!;
  }

  private step() {
    return Math.floor(this.clock.now().getTime() / STEP_MS);
  }

  private codeOf(step: number) {
    return new TOTP({ secret: this.secret }).generate({ timestamp: step * STEP_MS });
  }
}

export async function beginTotp({ clock }: Pick<TestKith, 'clock'>, person: Client) {
  const { beginTotpEnrollment } = await person.run(BeginTotpEnrollmentDocument);
  return new TotpApp(beginTotpEnrollment.secret, clock);
}

/** Turns TOTP on. The person's session is two-factor afterwards. */
export async function enrolTotp(kith: Pick<TestKith, 'clock'>, person: Client) {
  const app = await beginTotp(kith, person);
  const { confirmTotp } = await person.run(ConfirmTotpDocument, { code: app.nextCode() });
  app.recoveryCodes = confirmTotp.codes;
  return app;
}

export function mfaTokenOf(outcome: SignInOutcomeFragment) {
  if (!('mfaToken' in outcome)) throw new Error('The sign-in asked for no second factor.');
  return outcome.mfaToken;
}

/** Signs in with the password, as far as the second factor. */
export async function beginMfa({ url }: { url: string }, identifier: string, password = PASSWORD) {
  const { signInWithPassword } = await new Client(url).run(SignInWithPasswordDocument, {
    identifier,
    password,
  });
  return mfaTokenOf(signInWithPassword);
}

export async function completeMfa({ url }: { url: string }, mfaToken: string, code: string) {
  const result = await new Client(url).run(CompleteMfaDocument, { mfaToken, code });
  return new Person(url, result.completeMfa);
}
