import { enabledMethods } from '../../core/sign-in/enabled-methods.js';
import type { WayIn } from '../../core/users/ways-in.js';
import { ignoreRefusal } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { normaliseWalletAddress, typeOfAddress } from './chains.js';
import { walletSettings } from './settings.js';
import { Wallet } from './wallet.js';

const LIKE_AN_ADDRESS = /^((0x)?[0-9a-f]{40}|(0|-1):[0-9a-f]{64}|[\w+/-]{48})$/i;

export function walletWayIn({ database, settings }: Platform): WayIn {
  const wallets = database.model(Wallet);
  const chainsWithNode = Object.keys(walletSettings.of(settings).tables.chainRpcUrls).map(Number);
  const canBeChecked = [{ isContract: { $ne: true } }, { chainId: { $in: chainsWithNode } }];
  return {
    async isOpenTo({ _id: userId }, tx) {
      if (!enabledMethods(settings).includes('wallet')) return false;
      const signsIn = { userId, proofVerified: true, allowsSignIn: true, $or: canBeChecked };
      return (await wallets.exists(signsIn).session(tx ?? null)) !== null;
    },
    // Also while wallets are off, or an unverified address would open the account to a stranger.
    async vouchesFor(userId, tx) {
      return (await wallets.exists({ userId, proofVerified: true }).session(tx ?? null)) !== null;
    },
    async marksOf(tx, userId) {
      const proven = await wallets.find({ userId, proofVerified: true }).session(tx).lean();
      return proven.map(({ address }) => ({ kind: 'wallet', value: address }));
    },
    identifier: {
      kind: 'wallet',
      normalise,
      // Anyone can list an address without proof, so only a proven one names a user.
      async ownerOf(text) {
        if (!LIKE_AN_ADDRESS.test(text)) return undefined;
        const address = await normalise(text).catch(ignoreRefusal);
        if (!address) return undefined;
        return (await wallets.findOne({ address, proofVerified: true }).lean())?.userId;
      },
    },
    async removeAddedSince(tx, userId, since) {
      const lately = { $gte: since };
      await wallets.deleteMany({ userId, createdAt: lately }, { session: tx });
      // A contract that was proven anew may have been moved to a chain where another owns it.
      const opened = [{ signInAllowedAt: lately }, { isContract: true, proofTimestamp: lately }];
      await wallets.updateMany(
        { userId, $or: opened },
        { $set: { allowsSignIn: false }, $unset: { signInAllowedAt: true } },
        { session: tx },
      );
    },
  };
}

function normalise(text: string): Promise<string> {
  return normaliseWalletAddress(typeOfAddress(text), text);
}
