@extends('layout')

@section('content')
    <main class="login">
        <h1>Join the conversation</h1>
        <form method="post" action="/login" class="stack">
            @csrf
            <label for="name">Your name</label>
            <input id="name" name="name" value="{{ old('name') }}" ux-enhance="input" required autofocus>
            @error('name')
                <p role="alert" class="error">{{ $message }}</p>
            @enderror
            <button ux-enhance="button">Join</button>
        </form>
    </main>
@endsection
