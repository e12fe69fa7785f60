@forelse ($comments as $comment)
    <li>
        <b>{{ $comment->user->name }}</b>
        <time class="muted" fx-format="relative" datetime="{{ $comment->created_at->toIso8601String() }}"></time>
        <p>{{ $comment->body }}</p>
        @can('change', $comment)
            <div class="actions">
                {{-- A draft outlives reloads of the list, until saving it changes the id. --}}
                <details id="edit-{{ $comment->id }}-{{ crc32($comment->body) }}" hx-preserve>
                    <summary>Edit</summary>
                    <form class="stack" hx-put="/comments/{{ $comment->id }}">
                        <textarea name="body" rows="2" ux-enhance="textarea" aria-label="Your comment">{{ $comment->body }}</textarea>
                        <button ux-enhance="button" ux-size="sm">Save</button>
                    </form>
                </details>
                <button hx-delete="/comments/{{ $comment->id }}" hx-confirm="Delete this comment?">Delete</button>
            </div>
        @endcan
    </li>
@empty
    <li class="muted">{{ $search === '' ? 'No comments yet.' : 'No comment matches.' }}</li>
@endforelse
