@extends('layout')

@section('content')
    <main class="board" rx-channel="presence-room">
        <section class="stack">
            <h1>Comments</h1>
            @include('comments.form')
            <p class="muted typing" role="status" rx-typing></p>

            <input id="search" name="search" type="search" value="{{ $search }}" ux-enhance="input"
                placeholder="Search" aria-label="Search the comments">
            <ul id="comments" rx-channel="private-comments" rx-on="CommentsChanged" rx-trigger="reload"
                hx-get="/comments" hx-include="#search" hx-disinherit="*"
                hx-trigger="reload, rx:reconnect, comments-changed from:body, input from:#search delay:200ms">
                @include('comments.list')
            </ul>
        </section>

        <aside class="stack">
            <h2>Here now · <span rx-count>0</span></h2>
            <ul id="members"><template><li rx-field="name"></li></template></ul>
            <p class="muted offline" role="status">Reconnecting…</p>

            <h2>Digest</h2>
            <form class="stack" rx-source="/digest" rx-field="content" rx-swap="append-text" rx-close="stop">
                <button ux-enhance="button" ux-variant="outline" ux-size="sm">Who wrote what?</button>
                <output></output>
            </form>
        </aside>
    </main>
    <div rx-channel="private-App.Models.User.{{ auth()->id() }}" rx-notifications></div>
@endsection
