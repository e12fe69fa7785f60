<form id="composer" class="stack" hx-post="/comments" hx-swap="outerHTML">
    <label for="body">Write as {{ auth()->user()->name }}</label>
    <textarea id="body" name="body" rows="2" ux-enhance="textarea" placeholder="Mention someone with @name"
        rx-whisper @isset($autofocus) autofocus @endisset></textarea>
    <button ux-enhance="button">Post</button>
</form>
