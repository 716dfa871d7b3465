import { gql, type TypedDocumentNode } from '@apollo/client';
import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';

interface Post {
  id: string;
  text: string;
  authorName: string | null;
}

const POSTS: TypedDocumentNode<{ posts: Post[] }, Record<string, never>> = gql`
  query Posts {
    posts {
      id
      text
      authorName
    }
  }
`;

const ADD_POST = gql`
  mutation AddPost($text: String!) {
    addPost(text: $text) {
      id
    }
  }
`;

export function Posts(): ReactNode {
  const { data, error } = useQuery(POSTS);
  return (
    <>
      <h1>Posts</h1>
      {error && <p role="alert">{error.message}</p>}
      <ul>
        {data?.posts.map(({ id, text, authorName }) => (
          <li key={id}>
            <b>{authorName}:</b> {text}
          </li>
        ))}
      </ul>
    </>
  );
}

export function NewPost(): ReactNode {
  const [addPost, { error }] = useMutation(ADD_POST, {
    refetchQueries: [POSTS],
    errorPolicy: 'all',
  });
  return (
    <form action={(form) => void addPost({ variables: { text: form.get('text') } })}>
      <input name="text" aria-label="Your post" required />
      <button>Post</button>
      {error && <p role="alert">{error.message}</p>}
    </form>
  );
}
