import { createHash } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { PageCatalogue } from '../../locales/catalogue.js';
import type { Languages } from '../../locales/languages.js';

/** The pages fetch their texts, so that an operator's own need no build. */
export function addPageTexts(http: FastifyInstance, languages: Languages): void {
  for (const language of languages.offered) {
    let file: { body: string; etag: string } | undefined;
    http.get(`/pages/texts/${language}.json`, (request, reply) => {
      file ??= fileOf(languages.catalogueFor(language));
      reply.headers({ etag: file.etag, 'cache-control': 'no-cache' });
      // Not by equality, since a proxy that compresses makes the tag a weak one.
      if (request.headers['if-none-match']?.includes(file.etag)) return reply.code(304).send();
      return reply.type('application/json; charset=utf-8').send(file.body);
    });
  }
}

function fileOf({ pages, userFields }: PageCatalogue): { body: string; etag: string } {
  const body = JSON.stringify({ pages, userFields });
  return { body, etag: `"${createHash('sha256').update(body).digest('base64url')}"` };
}
